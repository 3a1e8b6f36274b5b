import { CircleHelp, Download, Link, Maximize2, Moon, SlidersHorizontal, Sparkles, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../controls/IconButton.tsx';
import { currentLink, linkOutcomeText } from '../state/address.ts';
import { openDialog } from '../state/interfaceActions.ts';
import { showNotice } from '../state/messageActions.ts';
import { toggleTheme } from '../state/preferences.ts';
import { useApp } from '../state/store.ts';
import { hasFullScreen, toggleFullScreen } from './fullScreen.ts';
import { ModelPicker, ViewPicker } from './pickers.tsx';
import { MEDIUM_SCREEN, useMedia, useViewsInTopBar } from './useMedia.ts';

async function share(): Promise<void> {
  try {
    await navigator.clipboard.writeText(currentLink());
    showNotice(`Link copied. It ${linkOutcomeText()}`);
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

export function TopBar({ panelOpen, togglePanel }: { panelOpen: boolean; togglePanel(): void }): ReactNode {
  const medium = useMedia(MEDIUM_SCREEN);
  const areViewsInTopBar = useViewsInTopBar();
  return (
    <header className="top-bar">
      <h1>
        <img src="./icon.svg" alt="" width={22} height={22} />
        <span translate="no">Interlace</span>
      </h1>
      {medium && <ModelPicker bare />}
      <IconButton icon={Sparkles} label="Presets" shortcut="P" worded={medium} onClick={() => openDialog('presets')} />
      {medium && <div className="middle">{areViewsInTopBar && <ViewPicker bare />}</div>}
      <IconButton icon={Link} label="Copy link" onClick={share} />
      <IconButton icon={Download} label="Export" shortcut="E" onClick={() => openDialog('export')} />
      {medium && <ThemeButton />}
      {medium && hasFullScreen() && (
        <IconButton icon={Maximize2} label="Full screen" shortcut="F" onClick={toggleFullScreen} />
      )}
      <IconButton icon={CircleHelp} label="What am I looking at?" onClick={() => openDialog('help')} />
      <IconButton
        icon={SlidersHorizontal}
        label="Controls"
        shortcut="C"
        aria-expanded={panelOpen}
        onClick={togglePanel}
      />
    </header>
  );
}
