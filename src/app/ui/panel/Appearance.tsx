/** The rarer overlays, the colours and the turn. */

import type { ReactNode } from 'react';
import { modelOf } from '../../../config/settings/schema.ts';
import { TILE_COLOURS } from '../../../math/engine/colours.ts';
import { Layout } from '../../../math/engine/layout.ts';
import { hasTasep } from '../../../picture/scene/style.ts';
import { hasParticlesOutside } from '../../../picture/views/particles/lozenges.ts';
import { Choice } from '../../controls/Choice.tsx';
import { changeSettings } from '../../state/settingActions.ts';
import { useApp } from '../../state/store.ts';
import { OverlaySwitch } from './Switches.tsx';

const PALETTES = [
  ['paper', 'Paper'],
  ['colourblind', 'Colour-blind'],
  ['grey', 'Greyscale'],
  ['custom', 'Custom'],
] as const;
const TURNS = [0, 45, 90].map((turn) => [turn, `${turn}°`] as const);

export function Appearance(): ReactNode {
  const palette = useApp((state) => state.settings.palette);
  const colours = useApp((state) => state.settings.colours);
  const turn = useApp((state) => state.settings.turn);
  const offersTasep = useApp((state) => hasTasep(state.settings));
  const offersLozenges = useApp(({ settings }) => hasParticlesOutside(new Layout(modelOf(settings), 0)));
  return (
    <>
      <div>
        <OverlaySwitch name="lines" />
        {offersTasep && <OverlaySwitch name="tasep" />}
        <OverlaySwitch name="decorated" />
        <OverlaySwitch name="dimers" />
        <OverlaySwitch name="arrows" />
        <OverlaySwitch name="top" />
        {offersLozenges && <OverlaySwitch name="lozenges" />}
      </div>
      <Choice
        label="Palette"
        value={palette}
        options={PALETTES}
        onChange={(chosen) => changeSettings({ palette: chosen })}
      />
      {palette === 'custom' && (
        <div className="row">
          {TILE_COLOURS.map((name, index) => (
            <input
              key={name}
              type="color"
              aria-label={`Colour in place of ${name}`}
              value={`#${colours[index]}`}
              onChange={({ target }) => changeSettings({ colours: colours.with(index, target.value.slice(1)) })}
            />
          ))}
        </div>
      )}
      <Choice
        label="Turn the tiling"
        value={turn}
        options={TURNS}
        onChange={(chosen) => changeSettings({ turn: chosen })}
      />
    </>
  );
}
