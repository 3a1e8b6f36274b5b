import { CircleHelp } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../controls/IconButton.tsx';
import { openDialog } from '../state/interfaceActions.ts';
import {
  FullScreenButton,
  PanelButton,
  type PanelProps,
  PresetsButton,
  SharingButtons,
  ThemeButton,
} from './pageButtons.tsx';
import { ModelPicker, ViewPicker } from './pickers.tsx';
import { hasPopovers } from './popovers.ts';
import { TeachMenu } from './TeachMenu.tsx';
import { MEDIUM_SCREEN, useMedia, useViewsInTopBar } from './useMedia.ts';

/** A talk's HTML file has the icon inside it. */
const ICON_ADDRESS = document.querySelector<HTMLLinkElement>('link[rel=icon]')?.href;

export function TopBar(props: PanelProps): ReactNode {
  const medium = useMedia(MEDIUM_SCREEN);
  const areViewsInTopBar = useViewsInTopBar();
  return (
    <header className="top-bar">
      <h1>
        <img src={ICON_ADDRESS} alt="" width={22} height={22} />
        <span translate="no">Interlace</span>
      </h1>
      {medium && <ModelPicker hasMenu={hasPopovers()} />}
      {hasPopovers() && <TeachMenu />}
      <PresetsButton worded={medium} />
      {medium && <div className="middle">{areViewsInTopBar && <ViewPicker bare />}</div>}
      <SharingButtons />
      {medium && <ThemeButton />}
      {medium && <FullScreenButton />}
      <IconButton icon={CircleHelp} label="What am I looking at?" onClick={() => openDialog('help')} />
      <PanelButton {...props} />
    </header>
  );
}
