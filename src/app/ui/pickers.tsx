/** The two pickers that stand in the top bar where there is room, and in the panel where there is not. */
import { ChevronDown } from 'lucide-react';
import { type ReactNode, type SyntheticEvent, useId, useRef } from 'react';
import { MODEL_NAMES, MODELS } from '../../config/models/registry.ts';
import { ALL_VIEWS, VIEWS } from '../../picture/views/registry.ts';
import { PURPOSES, type View } from '../../picture/views/view.ts';
import { Choice } from '../controls/Choice.tsx';
import { chooseModel, toggleView } from '../state/settingActions.ts';
import { type AppState, useApp } from '../state/store.ts';

const MODEL_OPTIONS = MODEL_NAMES.map((name) => [name, MODELS[name].title] as const);

export function ModelPicker(): ReactNode {
  const model = useApp((state) => state.settings.model);
  return <Choice label="Model" value={model} options={MODEL_OPTIONS} onChange={chooseModel} bare />;
}

function ViewButton({ view: { name, title, key } }: { view: View }): ReactNode {
  const isOn = useApp((state) => state.settings.views.includes(name));
  return (
    <button type="button" aria-pressed={isOn} title={`Key ${key}`} onClick={() => toggleView(name)}>
      {title}
    </button>
  );
}

const buttonsFor = (views: readonly View[]): ReactNode =>
  views.map((view) => <ViewButton key={view.name} view={view} />);

const ViewGroups = (): ReactNode =>
  PURPOSES.map((purpose) => (
    <fieldset key={purpose} className="view-group">
      <legend>{purpose}</legend>
      {buttonsFor(ALL_VIEWS.filter((view) => view.purpose === purpose))}
    </fieldset>
  ));

const countOfMoreViews = ({ settings }: AppState): number =>
  settings.views.filter((name) => VIEWS[name].purpose).length;

function MoreViews(): ReactNode {
  const id = useId();
  const menu = useRef<HTMLDivElement>(null);
  const count = useApp(countOfMoreViews);
  const hangMenu = ({ currentTarget }: SyntheticEvent): void => {
    const { left, bottom } = currentTarget.getBoundingClientRect();
    menu.current?.style.setProperty('inset', `${bottom + 4}px auto auto ${left}px`);
  };
  return (
    <>
      <button
        type="button"
        aria-label="More views"
        className={count > 0 ? 'lit' : undefined}
        popoverTarget={id}
        onClick={hangMenu}
      >
        <span>{count > 0 ? `${count} more` : 'More views'}</span>
        <ChevronDown aria-hidden />
      </button>
      <div ref={menu} id={id} popover="auto" className="more-views">
        <ViewGroups />
      </div>
    </>
  );
}

/** In the panel the groups are folded away, because the weights come after them. */
function FoldedViews(): ReactNode {
  const count = useApp(countOfMoreViews);
  return (
    <details className="folded-views">
      <summary>{count > 0 ? `More views: ${count} on show` : 'More views'}</summary>
      <ViewGroups />
    </details>
  );
}

/** The paper's three views have buttons, and the other views are one click away. */
export function ViewPicker({ bare }: { bare?: boolean }): ReactNode {
  return (
    <fieldset className="views">
      <legend className={bare ? 'unseen' : undefined}>Views</legend>
      {buttonsFor(ALL_VIEWS.filter((view) => !view.purpose))}
      {bare ? <MoreViews /> : <FoldedViews />}
    </fieldset>
  );
}
