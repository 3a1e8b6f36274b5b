import type { ReactNode } from 'react';
import { setReadoutOpen } from '../../state/interfaceActions.ts';
import { useApp } from '../../state/store.ts';
import { PLUGINS } from '../../views/registry.ts';
import { ModelChoice } from '../ModelPicker.tsx';
import { FullScreenButton, ThemeButton } from '../pageButtons.tsx';
import { MEDIUM_SCREEN, useMedia, WIDE_SCREEN } from '../useMedia.ts';
import { ViewPicker } from '../ViewPicker.tsx';
import { Appearance } from './Appearance.tsx';
import { Numbers } from './Numbers.tsx';
import { BlackSwitch, CurveSwitch, TableSwitches } from './Switches.tsx';
import { Weights } from './Weights.tsx';

/** A phone shows only the top of the panel, so there the size and the weights come first. */
export function Panel({ isOpen, hasTopBar }: { isOpen: boolean; hasTopBar: boolean }): ReactNode {
  const areViewsInTopBar = useMedia(WIDE_SCREEN) && hasTopBar;
  const readoutOpen = useApp((state) => state.readoutOpen);
  const views = useApp((state) => state.settings.views);
  const isPhone = !useMedia(MEDIUM_SCREEN);
  const viewFields = views.map((view) => {
    const Fields = PLUGINS[view]?.Fields;
    return Fields && <Fields key={view} />;
  });
  return (
    <section className="panel" aria-label="Controls" hidden={!isOpen}>
      {!isPhone && viewFields}
      <Weights />
      {isPhone && viewFields}
      <div>
        <CurveSwitch />
        <TableSwitches />
        <BlackSwitch />
      </div>
      {!hasTopBar && <ModelChoice />}
      {!areViewsInTopBar && <ViewPicker />}
      <details onToggle={({ currentTarget }) => setReadoutOpen(currentTarget.open)}>
        <summary>Readout</summary>
        <div className="group">{readoutOpen && <Numbers />}</div>
      </details>
      <details>
        <summary>Appearance</summary>
        <div className="group">
          <Appearance />
          <div className="page-buttons">
            <ThemeButton worded />
            <FullScreenButton worded />
          </div>
        </div>
      </details>
    </section>
  );
}
