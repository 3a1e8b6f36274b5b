import { CircleHelp, Ellipsis, GraduationCap } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../controls/IconButton.tsx';
import { Menu } from '../controls/Menu.tsx';
import { openDialog } from '../state/interfaceActions.ts';
import { ModelPicker } from './ModelPicker.tsx';
import { CopyLinkButton, ExportButton, PanelButton, type PanelProps, PresetsButton } from './pageButtons.tsx';
import { TeachingEntries } from './TeachingEntries.tsx';
import { MEDIUM_SCREEN, useMedia, WIDE_SCREEN } from './useMedia.ts';
import { ViewPicker } from './ViewPicker.tsx';

/** A talk's HTML file has the icon inside it. */
const ICON_ADDRESS = document.querySelector<HTMLLinkElement>('link[rel=icon]')?.href;

const HelpButton = ({ worded }: { worded?: boolean }): ReactNode => (
  <IconButton icon={CircleHelp} label="What am I looking at?" worded={worded} onClick={() => openDialog('help')} />
);

const PhoneButtons = (): ReactNode => (
  <>
    <ModelPicker isCompact />
    <div className="middle" />
    <PresetsButton />
    <ExportButton />
    <Menu label="Help, link and teaching" icon={Ellipsis} isCompact>
      <HelpButton worded />
      <CopyLinkButton worded />
      <hr />
      <TeachingEntries />
    </Menu>
  </>
);

function LaptopButtons(): ReactNode {
  const hasRoomForViews = useMedia(WIDE_SCREEN);
  return (
    <>
      <ModelPicker />
      <PresetsButton worded />
      <Menu label="Teach" icon={GraduationCap}>
        <TeachingEntries offersPresenting />
      </Menu>
      <div className="middle">{hasRoomForViews && <ViewPicker bare />}</div>
      <CopyLinkButton />
      <ExportButton worded />
      <HelpButton />
    </>
  );
}

export function TopBar(props: PanelProps): ReactNode {
  const isPhone = !useMedia(MEDIUM_SCREEN);
  return (
    <header className="top-bar">
      <h1>
        <img src={ICON_ADDRESS} alt="" width={22} height={22} />
        <span translate="no">Interlace</span>
      </h1>
      {isPhone ? <PhoneButtons /> : <LaptopButtons />}
      <PanelButton {...props} />
    </header>
  );
}
