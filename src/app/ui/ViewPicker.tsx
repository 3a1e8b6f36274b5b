/** The picker stands in the top bar where there is room, and in the panel where there is not. */
import { Pin, PinOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { ALL_VIEWS, VIEWS } from '../../picture/views/registry.ts';
import { PURPOSES, type View } from '../../picture/views/view.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { Menu } from '../controls/Menu.tsx';
import { togglePin } from '../state/arrangementActions.ts';
import { toggleView } from '../state/settingActions.ts';
import { type AppState, useApp } from '../state/store.ts';

function PinButton(): ReactNode {
  const hasPin = useApp((state) => Boolean(state.pin));
  return (
    <IconButton
      icon={hasPin ? PinOff : Pin}
      label={hasPin ? 'Stop comparing' : 'Pin to compare'}
      shortcut="K"
      worded
      onClick={togglePin}
    />
  );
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
    <fieldset key={purpose} className="view-group" data-keeps-menu>
      <legend>{purpose}</legend>
      {buttonsFor(ALL_VIEWS.filter((view) => view.purpose === purpose))}
    </fieldset>
  ));

const countOfMoreViews = ({ settings }: AppState): number =>
  settings.views.filter((name) => VIEWS[name].purpose).length;

function MoreViews(): ReactNode {
  const count = useApp(countOfMoreViews);
  return (
    <Menu label="More views" chosen={count > 0 ? `${count} more` : undefined} isLit={count > 0}>
      <PinButton />
      <ViewGroups />
    </Menu>
  );
}

/** In the panel the groups are folded away. */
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
      {!bare && <PinButton />}
    </fieldset>
  );
}
