/** The two pickers that stand in the top bar where there is room, and in the panel where there is not. */
import type { ReactNode } from 'react';
import { MODEL_NAMES, MODELS } from '../../models/registry.ts';

import { chooseModel, toggleView } from '../../state/settingActions.ts';
import { useApp } from '../../state/store.ts';
import { ALL_VIEWS } from '../../views/registry.ts';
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
      {ALL_VIEWS.map(({ name: view, title, key }) => (
        <button
          key={view}
          type="button"
          aria-pressed={views.includes(view)}
          title={`Key ${key}`}
          onClick={() => toggleView(view)}
        >
          {title}
        </button>
      ))}
    </fieldset>
  );
}
