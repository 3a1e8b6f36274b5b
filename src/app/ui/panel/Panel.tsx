import { Pin, PinOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { hasTasep } from '../../../picture/scene/style.ts';
import { IconButton } from '../../controls/IconButton.tsx';
import { togglePin } from '../../state/arrangementActions.ts';
import { setReadoutOpen } from '../../state/interfaceActions.ts';
import { useApp } from '../../state/store.ts';
import { PLUGINS } from '../../views/registry.ts';
import { ThemeButton } from '../pageButtons.tsx';
import { ModelPicker, ViewPicker } from '../pickers.tsx';
import { hasPopovers } from '../popovers.ts';
import { TeachingButtons } from '../TeachMenu.tsx';

import { MEDIUM_SCREEN, useMedia, useViewsInTopBar } from '../useMedia.ts';
import { Appearance } from './Appearance.tsx';
import { Numbers } from './Numbers.tsx';
import { BlackSwitch, CurveSwitch, OverlaySwitch, TableSwitches } from './Switches.tsx';
import { Weights } from './Weights.tsx';

function PinButton(): ReactNode {
  const hasPin = useApp((state) => Boolean(state.pin));
  return (
    <IconButton
      icon={hasPin ? PinOff : Pin}
      label={hasPin ? 'Stop comparing' : 'Pin to compare'}
      shortcut="K"
      className="outlined whole-width"
      worded
      onClick={togglePin}
    />
  );
}

export function Panel({ isOpen, hasTopBar }: { isOpen: boolean; hasTopBar: boolean }): ReactNode {
  const isModelInTopBar = useMedia(MEDIUM_SCREEN) && hasTopBar;
  const areViewsInTopBar = useViewsInTopBar() && hasTopBar;
  const readoutOpen = useApp((state) => state.readoutOpen);
  const offersTasep = useApp((state) => hasTasep(state.settings));
  const views = useApp((state) => state.settings.views);
  return (
    <section className="panel" aria-label="Controls" hidden={!isOpen}>
      {!isModelInTopBar && <ModelPicker />}
      {!areViewsInTopBar && <ViewPicker />}
      {views.map((view) => {
        const Fields = PLUGINS[view]?.Fields;
        return Fields && <Fields key={view} />;
      })}
      <Weights />
      <PinButton />
      <div>
        <CurveSwitch />
        <TableSwitches />
        <OverlaySwitch name="lines" />
        {offersTasep && <OverlaySwitch name="tasep" />}
        <BlackSwitch />
      </div>
      {!hasPopovers() && (
        <details>
          <summary>Teach</summary>
          <div className="menu teaching">
            <TeachingButtons />
          </div>
        </details>
      )}
      <details onToggle={({ currentTarget }) => setReadoutOpen(currentTarget.open)}>
        <summary>Readout</summary>
        <div className="group">{readoutOpen && <Numbers />}</div>
      </details>
      <details>
        <summary>More</summary>
        <div className="group">
          <Appearance />
          {!isModelInTopBar && <ThemeButton worded />}
        </div>
      </details>
    </section>
  );
}
