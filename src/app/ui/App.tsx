import { type ReactNode, useState } from 'react';
import { useDraft } from '../state/draft.ts';
import { shownControls, statusOf, useApp } from '../state/store.ts';
import { Caption } from './Caption.tsx';
import { Dialogs } from './dialogs/Dialogs.tsx';
import { Messages } from './Messages.tsx';
import { NamedControls, NamedReadout } from './NamedControls.tsx';
import { useFileDrop } from './openFile.ts';
import { BlankScreen, useWakeLock } from './Presenting.tsx';
import { PresetNote } from './PresetNote.tsx';
import { PrintSheet } from './PrintSheet.tsx';
import { type PanelProps, PresentingButtons } from './pageButtons.tsx';
import { Panel } from './panel/Panel.tsx';
import { NoTiling } from './region/NoTiling.tsx';
import { PresentedLine, StatusLine } from './StatusLine.tsx';
import { Stage } from './stage/Stage.tsx';
import { TopBar } from './TopBar.tsx';
import { Transport } from './Transport.tsx';
import { EditingNote } from './talk/EditingNote.tsx';
import { SlideFooter, SlideText, TalkHead, TalkTransport } from './talk/TalkBars.tsx';
import { useIdlePointer } from './useIdlePointer.ts';
import { useKeys } from './useKeys.ts';
import { ROOMY_SCREEN } from './useMedia.ts';
import { useTablePaste } from './useTablePaste.ts';

/** A separate component, so that a new step does not re-render its children. */
function Main({ children }: { children: ReactNode }): ReactNode {
  const appStatus = useApp(statusOf);
  const step = useApp((state) => state.displayed?.playhead.step);
  const kernel = useApp((state) => state.displayed?.kernel);
  const slide = useApp((state) => state.slideshow?.slide);
  const hasNamedControls = useApp((state) => Boolean(state.namedControls));
  const isPresenting = useApp((state) => state.isPresenting);
  const isIdle = useIdlePointer(isPresenting);
  return (
    <main
      data-status={appStatus}
      data-step={step}
      data-kernel={kernel}
      data-slide={slide}
      data-named-controls={hasNamedControls || undefined}
      data-presenting={isPresenting || undefined}
      data-idle={isIdle || undefined}
    >
      {children}
    </main>
  );
}

/** The line under the pictures. */
function Line(): ReactNode {
  const slideshow = useApp((state) => state.slideshow);
  const caption = useApp((state) => state.caption);
  const isPresenting = useApp((state) => state.isPresenting);
  if (caption !== undefined) return <Caption text={caption} />;
  if (!slideshow && !isPresenting) return <StatusLine />;
  return <div className="large-line">{slideshow ? <SlideText place={slideshow} /> : <PresentedLine />}</div>;
}

function BottomBar(props: PanelProps): ReactNode {
  const slideshow = useApp((state) => state.slideshow);
  const namedControls = useApp((state) => state.namedControls);
  const isPresenting = useApp((state) => state.isPresenting);
  if (namedControls) {
    return (
      <section className="transport" aria-label="Controls">
        <NamedControls names={namedControls} />
      </section>
    );
  }
  return (
    <>
      {slideshow && isPresenting && <SlideFooter place={slideshow} />}
      <section className="transport" aria-label={slideshow ? 'Talk' : 'Playback'}>
        {slideshow ? <TalkTransport place={slideshow} /> : <Transport />}
        <PresentingButtons {...props} />
      </section>
    </>
  );
}

export function App(): ReactNode {
  const slideshow = useApp((state) => state.slideshow);
  const isPresenting = useApp((state) => state.isPresenting);
  const hasNamedControls = useApp((state) => Boolean(state.namedControls));
  const hasReadout = useApp((state) => shownControls(state)?.includes('readout'));
  const editedPart = useDraft((state) => state.editedPart);
  const hasTopBar = !slideshow && !isPresenting && !hasNamedControls;
  // A talk and a presentation start with the panel folded, and leave the page's own panel as it was.
  const ownPanel = useState(() => matchMedia(ROOMY_SCREEN).matches);
  const presentationPanel = useState(false);
  const [panelOpen, setPanelOpen] = hasTopBar ? ownPanel : presentationPanel;
  const togglePanel = (): void => setPanelOpen((wasOpen) => !wasOpen);
  useKeys(togglePanel);
  useFileDrop();
  useTablePaste();
  useWakeLock(isPresenting);
  return (
    <>
      {hasTopBar ? (
        <TopBar panelOpen={panelOpen} togglePanel={togglePanel} />
      ) : (
        <header className={isPresenting || hasNamedControls ? 'unseen' : 'top-bar talk-head'}>
          {slideshow ? <TalkHead place={slideshow} /> : <h1 translate="no">Interlace</h1>}
        </header>
      )}
      <Main>
        {hasTopBar && (editedPart ? <EditingNote slide={editedPart.slide} /> : <PresetNote />)}
        <div className="theatre">
          <Stage />
          <NoTiling />
          <Messages />
        </div>
        <Line />
        <BottomBar panelOpen={panelOpen} togglePanel={togglePanel} />
        {!hasNamedControls && <Panel isOpen={panelOpen} hasTopBar={hasTopBar} />}
        {hasReadout && (hasNamedControls || !panelOpen) && <NamedReadout />}
        <BlankScreen />
      </Main>
      <Dialogs />
      <PrintSheet />
    </>
  );
}
