import { type ReactNode, useState } from 'react';
import { statusOf, useApp } from '../state/store.ts';
import { Dialogs } from './dialogs/Dialogs.tsx';
import { Messages } from './Messages.tsx';
import { PresetNote } from './PresetNote.tsx';
import { PrintSheet } from './PrintSheet.tsx';
import { Panel } from './panel/Panel.tsx';
import { StatusLine } from './StatusLine.tsx';
import { Stage } from './stage/Stage.tsx';
import { TopBar } from './TopBar.tsx';
import { Transport } from './Transport.tsx';
import { useFileDrop } from './useFileDrop.ts';
import { useKeys } from './useKeys.ts';
import { ROOMY_SCREEN } from './useMedia.ts';
import { useTablePaste } from './useTablePaste.ts';

/** A component of its own, so that a new step does not render its children again. */
function Main({ children }: { children: ReactNode }): ReactNode {
  const appStatus = useApp(statusOf);
  const step = useApp((state) => state.displayed?.playhead.step);
  const kernel = useApp((state) => state.displayed?.kernel);
  return (
    <main data-status={appStatus} data-step={step} data-kernel={kernel}>
      {children}
    </main>
  );
}

export function App(): ReactNode {
  const [panelOpen, setPanelOpen] = useState(() => matchMedia(ROOMY_SCREEN).matches);
  const togglePanel = (): void => setPanelOpen((wasOpen) => !wasOpen);
  useKeys(togglePanel);
  useFileDrop();
  useTablePaste();
  return (
    <>
      <TopBar panelOpen={panelOpen} togglePanel={togglePanel} />
      <Main>
        <PresetNote />
        <div className="theatre">
          <Stage />
          <Messages />
        </div>
        <StatusLine />
        <Transport />
        <Panel isOpen={panelOpen} />
      </Main>
      <Dialogs />
      <PrintSheet />
    </>
  );
}
