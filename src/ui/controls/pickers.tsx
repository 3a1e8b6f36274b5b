/** The two pickers that stand in the top bar where there is room, and in the panel where there is not. */
import type { ReactNode } from 'react';
import { MODEL_NAMES, MODELS } from '../../models/registry.ts';
import { VIEW_NAMES } from '../../settings/schema.ts';
import { chooseModel, toggleView } from '../../state/settingActions.ts';
import { useApp } from '../../state/store.ts';
import { VIEW_TITLES } from '../../wording/names.ts';
import { Choice } from './Choice.tsx';

const MODEL_OPTIONS = MODEL_NAMES.map((name) => [name, MODELS[name].title] as const);

export function ModelPicker({ bare }: { bare?: boolean }): ReactNode {
  const model = useApp((state) => state.settings.model);
  return <Choice label="Model" value={model} options={MODEL_OPTIONS} onChange={chooseModel} bare={bare} />;
}

export function ViewPicker({ bare }: { bare?: boolean }): ReactNode {
  const views = useApp((state) => state.settings.views);
  return (
    <fieldset className="views">
      <legend className={bare ? 'unseen' : undefined}>Views</legend>
      {VIEW_NAMES.map((view, index) => (
        <button
          key={view}
          type="button"
          aria-pressed={views.includes(view)}
          title={`Key ${index + 1}`}
          onClick={() => toggleView(view)}
        >
          {VIEW_TITLES[view]}
        </button>
      ))}
    </fieldset>
  );
}
