/** Dialogs, the parts of the page that fold away, and the pointer. */

import type { Framing } from '../../config/settings/framing.ts';
import { type Dialog, type Pointer, useApp } from './store.ts';

export const openDialog = (dialog: Dialog): void => useApp.setState({ dialog });

export const closeDialog = (): void => useApp.setState({ dialog: undefined });

export const setReadoutOpen = (readoutOpen: boolean): void => useApp.setState({ readoutOpen });

export const hidePresetCaption = (): void => useApp.setState({ preset: undefined });

export const setPointer = (pointer: Pointer | undefined): void => useApp.setState({ pointer });

export const reportTap = (tap: Pointer | undefined): void => useApp.setState({ tap });

export const setPresenting = (isPresenting: boolean): void => useApp.setState({ isPresenting, isBlank: false });

export const setBlank = (isBlank: boolean): void => useApp.setState({ isBlank });

export const setFraming = (framing: Framing): void => useApp.setState(framing);
