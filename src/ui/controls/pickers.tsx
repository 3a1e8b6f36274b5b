/** The two pickers that stand in the top bar where there is room, and in the panel where there is not. */
import type { ReactNode } from 'react';
import { VIEW_NAMES } from '../../settings/schema.ts';
import { chooseModel, toggleView } from '../../state/settingActions.ts';
import { useApp } from '../../state/store.ts';
import { VIEW_TITLES } from '../../wording/names.ts';
import { Choice } from './Choice.tsx';

const MODELS = [
  ['aztec', 'Aztec'],
  ['tower', 'Tower'],
  ['growth', 'Growth'],
] as const;

export function ModelPicker({ bare }: { bare?: boolean }): ReactNode {
  const model = useApp((state) => state.settings.model);
  return <Choice label="Model" value={model} options={MODELS} onChange={chooseModel} bare={bare} />;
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
