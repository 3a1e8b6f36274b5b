/** What dialogs remember while they are closed, and which of them is making a file. */

import { create } from 'zustand';
import { openDialog } from '../../state/interfaceActions.ts';
import { type Dialog, useApp } from '../../state/store.ts';

/** A dialog that is making a file stays open, because closing it would throw the work away. */
export const useRunningJob = create<{ readonly dialog?: Dialog }>(() => ({}));

export const setJobRunning = (isRunning: boolean): void =>
  useRunningJob.setState({ dialog: isRunning ? useApp.getState().dialog : undefined });

interface EmbedChoices {
  readonly extent: 'picture' | 'app';
  readonly caption: string;
  readonly controls: readonly string[];
  readonly plays: boolean;
}

export const useEmbedChoices = create<EmbedChoices>(() => ({
  extent: 'picture',
  caption: '',
  controls: ['seed', 'time'],
  plays: false,
}));

export const changeEmbedChoices = (change: Partial<EmbedChoices>): void => useEmbedChoices.setState(change);

/** A caption that is on the screen is the one to embed. */
export function openEmbedDialog(): void {
  const { caption } = useApp.getState();
  if (caption) changeEmbedChoices({ caption });
  openDialog('embed');
}
