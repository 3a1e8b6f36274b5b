import type { ReactNode } from 'react';
import {
  compactControls,
  type GeneralControl,
  isGeneralControl,
  offeredControls,
} from '../../config/settings/namedControls.ts';
import { modelOf, type Settings } from '../../config/settings/schema.ts';
import { EXITS } from '../../config/talks/talk.ts';
import { dynamicsOf } from '../../math/dynamics/registry.ts';
import { hasCurve } from '../../math/theory/arcticCurve.ts';
import { VIEWS } from '../../picture/views/registry.ts';
import { labelOf } from '../controls/labelOf.tsx';
import { PLUGINS } from '../views/registry.ts';

const LABELS: Record<GeneralControl, string> = {
  seed: 'Another sample',
  time: 'Timeline',
  coins: 'Clear the coins',
  curve: 'Arctic curve',
  readout: 'Readout',
};

function labelOfControl(name: string, settings: Settings): ReactNode {
  if (isGeneralControl(name)) return LABELS[name];
  if (name === EXITS) return 'Ways out';
  const control = compactControls(settings).find((candidate) => candidate.name === name);
  const view = settings.views.find((candidate) => candidate === name);
  return control ? labelOf(control.label) : `${view ? VIEWS[view].title : name} controls`;
}

/** A pane that has only zoom buttons is not worth an entry. */
const isPlainView = (name: string, settings: Settings): boolean =>
  settings.views.some(
    (view) => view === name && !PLUGINS[view]?.Footer && !PLUGINS[view]?.Toolbar && !VIEWS[view].menu,
  );

function isWorthOffering(name: string, settings: Settings): boolean {
  const model = modelOf(settings);
  if (name === 'curve') return hasCurve(model);
  return name === 'coins' ? !dynamicsOf(model).whyNoCoins : !isPlainView(name, settings);
}

interface Props {
  settings: Settings;
  chosen: readonly string[];
  onChange(chosen: readonly string[]): void;
}

/** The controls that a picture could have, to tick. They are shown in the order in which they were ticked. */
export function ControlChooser({ settings, chosen, onChange }: Props): ReactNode {
  const names = new Set([...offeredControls(settings).filter((name) => isWorthOffering(name, settings)), ...chosen]);
  return (
    <fieldset className="control-chooser">
      <legend>Controls</legend>
      {[...names].map((name) => (
        <label key={name}>
          <input
            type="checkbox"
            name={name}
            checked={chosen.includes(name)}
            onChange={({ target }) =>
              onChange(target.checked ? [...chosen, name] : chosen.filter((other) => other !== name))
            }
          />
          <span>{labelOfControl(name, settings)}</span>
        </label>
      ))}
    </fieldset>
  );
}
