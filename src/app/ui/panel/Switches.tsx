/** The switches for what is laid over the sample, or left out of it. */

import type { ReactNode } from 'react';
import { modelOf, OVERLAY_NAMES, type OverlayName } from '../../../config/settings/schema.ts';
import { tableOf } from '../../../math/engine/model.ts';
import { whyNoCurve } from '../../../picture/captions/curves.ts';
import { wordsOf } from '../../../picture/captions/tiles.ts';
import { Switch } from '../../controls/Switch.tsx';
import { changeSettings } from '../../state/settingActions.ts';
import { useApp } from '../../state/store.ts';

const OVERLAY_LABELS: Record<OverlayName, string> = {
  curve: 'Arctic curve',
  lines: 'Lines on the tiling',
  dimers: 'Dimer graph',
  tasep: 'TASEP: the leftmost particles',
  arrows: 'Arrows in slow motion',
  decorated: 'Tile colours on the lines',
  weights: 'Weights on the tiling',
  top: 'Top level of particles alone',
  lozenges: 'Particles as their lozenges',
};

export function OverlaySwitch({ name }: { name: OverlayName }): ReactNode {
  const overlays = useApp((state) => state.settings.overlays);
  const toggle = (on: boolean): void =>
    changeSettings({ overlays: OVERLAY_NAMES.filter((other) => (other === name ? on : overlays.includes(other))) });
  return <Switch label={OVERLAY_LABELS[name]} checked={overlays.includes(name)} onChange={toggle} />;
}

export function CurveSwitch(): ReactNode {
  const whyMissing = useApp(({ settings, displayed }) =>
    whyNoCurve(modelOf(settings), displayed?.settings === settings ? displayed.solvedCurves : undefined),
  );
  return (
    <>
      <OverlaySwitch name="curve" />
      {whyMissing && <p className="hint">{whyMissing}</p>}
    </>
  );
}

export function TableSwitches(): ReactNode {
  const settings = useApp((state) => state.settings);
  const model = modelOf(settings);
  return (
    <>
      {tableOf(model) && <OverlaySwitch name="weights" />}
      {model.shadesAt && (
        <Switch
          label="Shades of the period"
          checked={settings.shades === 'show'}
          onChange={(on) => changeSettings({ shades: on ? 'show' : 'hide' })}
        />
      )}
    </>
  );
}

export function BlackSwitch(): ReactNode {
  const black = useApp((state) => state.settings.black);
  const hasBlack = useApp((state) => modelOf(state.settings).levelsPerBlock > 1);
  const label = useApp((state) => wordsOf(modelOf(state.settings)).blackSwitch);
  return (
    hasBlack && (
      <Switch
        label={label}
        checked={black === 'show'}
        onChange={(on) => changeSettings({ black: on ? 'show' : 'hide' })}
      />
    )
  );
}
