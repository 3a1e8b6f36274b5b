/** What the page tells the user: notices, problems with the input, and faults. */

import { type Fault, type ProblemReport, useApp } from './store.ts';

export const showNotice = (notice: string): void => useApp.setState({ notice });

export const showConfirmation = (notice: string): void =>
  useApp.setState({ notice, markedNotice: { text: notice, kind: 'confirmation' } });

export const showProgressNotice = (notice: string): void =>
  useApp.setState({ notice, markedNotice: { text: notice, kind: 'progress' } });

export const clearNotice = (): void => useApp.setState({ notice: undefined });

export const reportProblem = (problem: ProblemReport): void => useApp.setState({ problem });

/** Reports a non-fatal problem. */
export const showWarning = (title: string, message: string): void =>
  reportProblem({ title, messages: [message], isWarning: true });

export const dismissProblem = (): void => useApp.setState({ problem: undefined });

export const reportFault = (fault: Fault): void => useApp.setState({ fault, progress: undefined });

export const clearFault = (): void => useApp.setState({ fault: undefined });

/** A fault that is already shown stays, because it may be the cause. */
export const reportContextLost = (): void => useApp.setState(({ fault }) => ({ fault: fault ?? { part: 'context' } }));

/** A new painter ends every fault but that of a worker. */
export const clearGraphicsFault = (): void =>
  useApp.setState(({ fault }) => ({ fault: fault?.part === 'worker' ? fault : undefined }));
