/** The dialog that is open. A dialog's code loads when it is first opened. */

import { X } from 'lucide-react';
import { type ComponentType, type ReactNode, useEffect, useRef } from 'react';
import { IconButton } from '../../controls/IconButton.tsx';
import { onDemand } from '../../controls/onDemand.tsx';
import { closeDialog, openDialog } from '../../state/interfaceActions.ts';
import { type Dialog, useApp } from '../../state/store.ts';
import { ErrorBoundary } from '../ErrorBoundary.tsx';
import { LinkDialog } from './LinkDialog.tsx';
import { useRunningJob } from './store.ts';

const DIALOGS: Record<Dialog, [title: string, content: ComponentType]> = {
  presets: ['Presets', onDemand(async () => (await import('./Presets.tsx')).Presets)],
  export: ['Export', onDemand(async () => (await import('./export/Export.tsx')).Export)],
  help: ['What am I looking at?', onDemand(async () => (await import('./Help.tsx')).Help)],
  keys: ['Keys', onDemand(async () => (await import('./Help.tsx')).Keys)],
  table: ['Table of weights', onDemand(async () => (await import('./table/TableEditor.tsx')).TableEditor)],
  cells: ['Which cells hold the weights?', onDemand(async () => (await import('./table/CellChooser.tsx')).CellChooser)],
  weights: ['The random weights', onDemand(async () => (await import('./weights/DrawnWeights.tsx')).DrawnWeights)],
  link: ['Link', LinkDialog],
  contents: ['Contents', onDemand(async () => (await import('../lecture/Contents.tsx')).Contents)],
};

export function Dialogs(): ReactNode {
  const wanted = useApp((state) => state.dialog);
  const working = useRunningJob((state) => state.dialog);
  const name = working ?? wanted;
  // Other code closes dialogs too, as when a file is dropped.
  useEffect(() => {
    if (working && wanted !== working) openDialog(working);
  }, [working, wanted]);
  const element = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    if (!name) element.current?.close();
    else if (!element.current?.open) element.current?.showModal();
  }, [name]);
  const [title, Content] = name ? DIALOGS[name] : [];
  return (
    <dialog
      ref={element}
      className={name}
      aria-label={title}
      closedby={working ? 'none' : 'any'}
      onCancel={(event) => (working ? event.preventDefault() : closeDialog())}
      onClose={({ currentTarget }) => {
        if (currentTarget.open) return;
        // A browser without `closedby` lets a second Escape through.
        if (working) currentTarget.showModal();
        else closeDialog();
      }}
    >
      {Content && (
        <>
          <div className="dialog-head">
            <h2>{title}</h2>
            <IconButton icon={X} label="Close" disabled={Boolean(working)} onClick={closeDialog} />
          </div>
          <ErrorBoundary key={name} subject="This dialog">
            <Content />
          </ErrorBoundary>
        </>
      )}
    </dialog>
  );
}
