/** Which dialog is making a file. That dialog stays open, because closing it would throw the work away. */

import { create } from 'zustand';
import { type Dialog, useApp } from '../../state/store.ts';

export const useRunningJob = create<{ readonly dialog?: Dialog }>(() => ({}));

export const setJobRunning = (isRunning: boolean): void =>
  useRunningJob.setState({ dialog: isRunning ? useApp.getState().dialog : undefined });
