/** The buttons that more than one bar has. */
import { Download, Link, Maximize2, Moon, Presentation, SlidersHorizontal, Sparkles, Sun, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../controls/IconButton.tsx';
import { openDialog, setPresenting } from '../state/interfaceActions.ts';
import { currentLink, linkOutcomeText } from '../state/links.ts';
import { showConfirmation } from '../state/messageActions.ts';
import { isAsPrepared } from '../state/pageQuery.ts';
import { toggleTheme } from '../state/preferences.ts';
import { useApp } from '../state/store.ts';
import { openPlace } from '../state/talkActions.ts';
import { hasFullScreen, toggleFullScreen } from './fullScreen.ts';
import { MEDIUM_SCREEN, useMedia } from './useMedia.ts';

export interface PanelProps {
  panelOpen: boolean;
  togglePanel(): void;
}

async function copyLink(): Promise<void> {
  try {
    await navigator.clipboard.writeText(currentLink());
    showConfirmation(`Link copied. It ${linkOutcomeText()}`);
  } catch {
    openDialog('link');
  }
}

export function ThemeButton({ worded }: { worded?: boolean }): ReactNode {
  const dark = useApp((state) => state.theme === 'dark');
  return (
    <IconButton
      icon={dark ? Sun : Moon}
      label={dark ? 'Light theme' : 'Dark theme'}
      worded={worded}
      onClick={toggleTheme}
    />
  );
}

export const CopyLinkButton = ({ worded }: { worded?: boolean }): ReactNode => (
  <IconButton icon={Link} label="Copy link" worded={worded} onClick={copyLink} />
);

export const ExportButton = ({ worded }: { worded?: boolean }): ReactNode => (
  <IconButton icon={Download} label="Export" shortcut="E" worded={worded} onClick={() => openDialog('export')} />
);

export const PresetsButton = ({ worded }: { worded?: boolean }): ReactNode => (
  <IconButton icon={Sparkles} label="Presets" shortcut="P" worded={worded} onClick={() => openDialog('presets')} />
);

export const FullScreenButton = ({ worded }: { worded?: boolean }): ReactNode =>
  hasFullScreen() && (
    <IconButton icon={Maximize2} label="Full screen" shortcut="F" worded={worded} onClick={toggleFullScreen} />
  );

export const PanelButton = ({ panelOpen, togglePanel }: PanelProps): ReactNode => (
  <IconButton icon={SlidersHorizontal} label="Controls" shortcut="C" aria-expanded={panelOpen} onClick={togglePanel} />
);

export function ResetSlideButton({ worded }: { worded?: boolean }): ReactNode {
  const changed = useApp((state) => (isAsPrepared(state) ? undefined : state.slideshow));
  return (
    changed && <IconButton icon={Undo2} label="Reset the slide" worded={worded} onClick={() => openPlace(changed)} />
  );
}

/**
 * A presentation has no top bar, so the bottom bar takes over the buttons that are needed. A talk is offered presenting
 * here, except on a phone.
 */
export function PresentingButtons(props: PanelProps): ReactNode {
  const isPresenting = useApp((state) => state.isPresenting);
  const isTalk = useApp((state) => Boolean(state.slideshow));
  const medium = useMedia(MEDIUM_SCREEN);
  const offersPresenting = isTalk && medium;
  return (
    (offersPresenting || isPresenting) && (
      <div className="presenting-buttons">
        {isPresenting && !isTalk && medium && <PresetsButton />}
        {isPresenting && !isTalk && <PanelButton {...props} />}
        {isPresenting && <ResetSlideButton />}
        {isPresenting && medium && <FullScreenButton />}
        <IconButton
          icon={Presentation}
          label={isPresenting ? 'Stop presenting' : 'Present'}
          shortcut="V"
          className={isPresenting ? 'lit' : undefined}
          worded={isTalk && medium}
          onClick={() => setPresenting(!isPresenting)}
        />
      </div>
    )
  );
}
