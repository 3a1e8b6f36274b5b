/** The dialog that is open. */

import { X } from 'lucide-react';
import { type ComponentType, type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { IconButton } from '../../controls/IconButton.tsx';
import { closeDialog, openDialog } from '../../state/interfaceActions.ts';
import { type Dialog, useApp } from '../../state/store.ts';
import { ErrorBoundary } from '../ErrorBoundary.tsx';
import { RegionEditor } from '../region/RegionEditor.tsx';
import { Contents } from '../talk/Contents.tsx';
import { TalkEditor } from '../talk/editor/TalkEditor.tsx';
import { Embed } from './Embed.tsx';
import { Help, Keys } from './Help.tsx';
import { LinkDialog } from './LinkDialog.tsx';
import { onDemand } from './onDemand.tsx';
import { Presets } from './Presets.tsx';
import { useRunningJob } from './store.ts';
import { CellChooser } from './table/CellChooser.tsx';
import { TableEditor } from './table/TableEditor.tsx';
import { DrawnWeights } from './weights/DrawnWeights.tsx';

/** Loaded on demand, because it includes the glyph outlines for everything that an author may type into a figure. */
const Export = onDemand(async () => (await import('./export/Export.tsx')).Export);

const DIALOGS: Record<Dialog, [title: string, content: ComponentType]> = {
  presets: ['Presets', Presets],
  export: ['Export', Export],
  help: ['What am I looking at?', Help],
  keys: ['Keys', Keys],
  table: ['Table of weights', TableEditor],
  cells: ['Which cells hold the table?', CellChooser],
  weights: ['The random weights', DrawnWeights],
  region: ['Draw the region', RegionEditor],
  link: ['Link', LinkDialog],
  contents: ['Contents', Contents],
  talk: ['My talk', TalkEditor],
  embed: ['A picture for your page', Embed],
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
  // The content comes once the dialog is open, because nothing in a closed dialog can scroll or take the focus.
  const [isOpen, setOpen] = useState(false);
  useLayoutEffect(() => {
    if (!name) element.current?.close();
    else if (!element.current?.open) element.current?.showModal();
    setOpen(Boolean(name));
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
            {isOpen && <Content />}
          </ErrorBoundary>
        </>
      )}
    </dialog>
  );
}
