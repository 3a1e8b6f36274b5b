/** The place and the number of samples of the statistics view, for the keyboard and for exact values. */

import type { ReactNode } from 'react';
import { clamp, type Interval, lerp } from '../../../common/scalars.ts';
import { modelOf } from '../../../config/settings/schema.ts';
import { withMinusSign } from '../../../config/values/digits.ts';
import { countScale, type Scale } from '../../../config/values/scales.ts';
import { Layout } from '../../../math/engine/layout.ts';
import { siteRange } from '../../../math/engine/vertices.ts';
import { boundaryRange, type RequestedPlace } from '../../../math/measurement/places.ts';
import { PLAN_KINDS } from '../../../picture/views/statistics/planKinds.ts';
import { SettingInput } from '../../controls/SettingInput.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { changeSettings } from '../../state/settingActions.ts';
import { restingRun, useApp } from '../../state/store.ts';
import { liveChartOf } from './store.ts';

const COUNT_SCALE = countScale(1e6);

const evenScale = ([low, high]: Interval): Scale => ({
  toValue: (position) => Math.round(lerp(low, high, position)) + 0,
  toPosition: (value) => (value - low) / Math.max(1, high - low),
});

const rangeText = ([low, high]: Interval): string => `${withMinusSign(low)} to ${withMinusSign(high)}`;

function PlaceFields({ isBulk }: { isBulk: boolean }): ReactNode {
  const settings = useApp((state) => state.settings);
  const step = useApp((state) => restingRun(state).step);
  const layout = new Layout(modelOf(settings), Math.max(1, step));
  const inUse = {
    boundary: useApp((state) => liveChartOf(state)?.markedPlace?.boundary),
    height: useApp((state) => liveChartOf(state)?.markedPlace?.height),
  };
  const shown = (name: keyof RequestedPlace, range: Interval): number =>
    clamp(settings[name] === 'auto' ? (inUse[name] ?? 0) : settings[name], ...range);
  const boundaries = boundaryRange(layout);
  const boundary = shown('boundary', boundaries);
  const sites = siteRange(layout, boundary);
  const moveBoundary = (moved: number): void => {
    const { height } = settings;
    changeSettings({
      boundary: moved,
      height: height === 'auto' ? height : clamp(height, ...siteRange(layout, moved)),
    });
  };
  return (
    <>
      <SettingInput name="boundary" label="Boundary" hint={`From ${rangeText(boundaries)}.`}>
        <Slider label="boundary" value={boundary} scale={evenScale(boundaries)} onChange={moveBoundary} />
      </SettingInput>
      {(isBulk || settings.height !== 'auto') && (
        <SettingInput
          name="height"
          label="Height"
          hint={isBulk ? `From ${rangeText(sites)}.` : 'Picks the nearest rough stretch.'}
        >
          <Slider
            label="height"
            value={shown('height', sites)}
            scale={evenScale(sites)}
            onChange={(height) => changeSettings({ boundary, height })}
          />
        </SettingInput>
      )}
    </>
  );
}

export function StatisticsFields(): ReactNode {
  const planKind = useApp(({ settings }) => PLAN_KINDS[settings.chart]);
  const count = useApp(({ settings }) => settings.count);
  if (planKind === 'fjord') return null;
  return (
    <fieldset className="group view-fields" aria-label="Statistics">
      {planKind !== 'levels' && planKind !== 'law' && <PlaceFields isBulk={planKind === 'bulk'} />}
      <SettingInput name="count" label="Samples" hint="More give smaller errors.">
        <Slider
          label="count"
          value={count}
          scale={COUNT_SCALE}
          onChange={(moved) => changeSettings({ count: moved })}
        />
      </SettingInput>
    </fieldset>
  );
}
