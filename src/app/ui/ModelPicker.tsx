import type { ReactNode } from 'react';
import { MODEL_NAMES, MODELS, type ModelName } from '../../config/models/registry.ts';
import { Choice } from '../controls/Choice.tsx';
import { Menu } from '../controls/Menu.tsx';
import { chooseModel } from '../state/settingActions.ts';
import { useApp } from '../state/store.ts';
import { QueryThumbnail } from './thumbnails/QueryThumbnail.tsx';

/** The first models of the registry have buttons of their own. */
const LEADING_MODELS = MODEL_NAMES.slice(0, 2);

const optionsOf = (names: readonly ModelName[]): (readonly [ModelName, string])[] =>
  names.map((name) => [name, MODELS[name].title]);

function ModelEntry({ name }: { name: ModelName }): ReactNode {
  const isChosen = useApp((state) => state.settings.model === name);
  const { title, hint, example } = MODELS[name];
  return (
    <button type="button" className="model" aria-pressed={isChosen} onClick={() => isChosen || chooseModel(name)}>
      <QueryThumbnail query={`model=${name}&${example}`} />
      <span>{title}</span>
      <span className="hint">{hint}</span>
    </button>
  );
}

/** For the panel, while there is no top bar. */
export function ModelChoice(): ReactNode {
  const model = useApp((state) => state.settings.model);
  return <Choice label="Model" value={model} options={optionsOf(MODEL_NAMES)} onChange={chooseModel} />;
}

/** A compact picker has all the models in its menu. */
export function ModelPicker({ isCompact }: { isCompact?: boolean }): ReactNode {
  const model = useApp((state) => state.settings.model);
  const inMenu = MODEL_NAMES.filter((name) => isCompact || !LEADING_MODELS.includes(name));
  const chosen = inMenu.includes(model) ? MODELS[model].title : undefined;
  return (
    <>
      {!isCompact && (
        <Choice label="Model" value={model} options={optionsOf(LEADING_MODELS)} onChange={chooseModel} bare />
      )}
      <Menu label={isCompact ? 'Model' : 'More models'} chosen={chosen} isLit={Boolean(chosen) && !isCompact}>
        {inMenu.map((name) => (
          <ModelEntry key={name} name={name} />
        ))}
      </Menu>
    </>
  );
}
