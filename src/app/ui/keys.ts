/** Every shortcut: what it does, and how the list of keys describes it. */

import { MAX_STEPS } from '../../config/models/definition.ts';
import { freshSeed } from '../../config/settings/schema.ts';
import { ALL_VIEWS } from '../../picture/views/registry.ts';
import { display } from '../playback/display.ts';
import { fitPane, toggleEnlarged, togglePin } from '../state/arrangementActions.ts';
import { addToDraft } from '../state/draftActions.ts';
import { openDialog, setBlank, setPointer, setPresenting } from '../state/interfaceActions.ts';
import { changeSettings, toggleView } from '../state/settingActions.ts';
import { useApp } from '../state/store.ts';
import { moveInTalk, openSlide, pauseOrMoveOn } from '../state/talkActions.ts';
import { goTo, phaseBy, restart, stepBy, togglePlay } from '../state/timeActions.ts';
import { PLUGINS } from '../views/registry.ts';
import { toggleFullScreen } from './fullScreen.ts';
import { turnPointedCoin } from './stage/coinChoice.ts';
import { activePane, panOrZoom, pointAtCentre, pointAtNext, pointerAtCentre } from './stage/paneActions.ts';

export interface Shortcut {
  /** As keyName.ts names them. */
  readonly keys: readonly string[];
  readonly label: string;
  readonly description: string;
  run(index: number, togglePanel: () => void): void;
}

const shortcut = (keys: string[], label: string, description: string, run: Shortcut['run']): Shortcut => ({
  keys,
  label,
  description,
  run,
});
const direction = (index: number): 1 | -1 => (index % 2 === 0 ? -1 : 1);
const VIEW_KEYS = ALL_VIEWS.map(({ key }) => key);
const DIGIT_KEYS = VIEW_KEYS.filter((key) => /\d/.test(key));
const VIEW_KEYS_LABEL = [DIGIT_KEYS[0], '–', ...VIEW_KEYS.slice(DIGIT_KEYS.length - 1)].join(' ').toUpperCase();
const PANS = [
  [0, 1],
  [1, 0],
  [0, -1],
  [-1, 0],
];

const PLUGIN_SHORTCUTS = Object.values(PLUGINS)
  .flatMap((plugin) => plugin.shortcuts ?? [])
  .map(({ key, description, run }) =>
    shortcut([key], key.toUpperCase(), description, () => run(pointerAtCentre(activePane()))),
  );

function stopPointingOrPresenting(): void {
  if (useApp.getState().pointer) setPointer(undefined);
  else setPresenting(false);
}

function openEndOfTalk(index: number): void {
  const talk = useApp.getState().slideshow?.talk;
  if (talk) openSlide(talk, index === 0 ? 1 : talk.slides.length);
}

/** In a talk these replace the keys of playback. Clickers send the page keys or either pair of arrows. */
const TALK_SHORTCUTS: readonly Shortcut[] = [
  shortcut(
    ['PageUp', 'PageDown', 'ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'],
    '← →',
    'Back, or next (also Page Up and Page Down)',
    (index) => moveInTalk(direction(index)),
  ),
  shortcut([' '], 'Space', 'Pause or resume a run that plays; else next', pauseOrMoveOn),
  shortcut(['Home', 'End'], 'Home End', 'The first or the last slide', openEndOfTalk),
];

function presentInFullScreen(): void {
  setPresenting(true);
  if (document.fullscreenEnabled && !document.fullscreenElement) toggleFullScreen();
}

/** A clicker's other buttons. Outside a talk or a presentation, F5 is left to reload the page. */
const PRESENTER_SHORTCUTS: readonly Shortcut[] = [
  shortcut(['F5', 'Shift+F5'], 'F5', 'Present in full screen', presentInFullScreen),
  shortcut(['b', '.'], 'B .', 'Blank the screen, until the next key', () => setBlank(true)),
];

const TIME_SHORTCUTS: readonly Shortcut[] = [
  shortcut([' '], 'Space', 'Play or pause', togglePlay),
  shortcut(
    ['ArrowLeft', 'ArrowRight', 'PageUp', 'PageDown'],
    '← →',
    'One phase back or on; a whole step if tiles are small (also a clicker’s Page Up and Page Down)',
    (index) => phaseBy(direction(index)),
  ),
  shortcut(
    ['Shift+ArrowLeft', 'Shift+ArrowRight', 'ArrowDown', 'ArrowUp'],
    '↓ ↑',
    'One whole step back or on (also Shift with ← →)',
    (index) => stepBy(direction(index)),
  ),
  shortcut(['Home', 'End'], 'Home End', 'Go to the start or the end', (index) => goTo(index * MAX_STEPS)),
  shortcut(['r'], 'R', 'Restart', restart),
];

const NEW_SEED = shortcut(['n'], 'N', 'New seed', () => changeSettings({ seed: freshSeed() }));

/** What the pointer can do in a picture. */
const POINTER_SHORTCUTS: readonly Shortcut[] = [
  shortcut(['-', '+', '_', '='], '− +', 'Zoom the pane that has the focus or the pointer', (index) =>
    panOrZoom(activePane(), 0, 0, 1.6 ** direction(index)),
  ),
  shortcut([...'wasd'], 'W A S D', 'Pan that pane, or turn the surface', (index) =>
    panOrZoom(activePane(), PANS[index][0], PANS[index][1], 1),
  ),
  shortcut(['0'], '0', 'Fit that pane', () => fitPane(activePane())),
  shortcut(['i'], 'I', 'Identify what is in the middle of that pane', () => pointAtCentre(activePane())),
  shortcut(['j'], 'J', 'Jump to the next coin, outcome or tiling, and identify it', () => pointAtNext(activePane())),
  shortcut(['h'], 'H', 'Set that coin to heads, then to tails, then back to chance', turnPointedCoin),
];

export const SHORTCUTS: readonly Shortcut[] = [
  ...TIME_SHORTCUTS,
  NEW_SEED,
  shortcut(VIEW_KEYS, VIEW_KEYS_LABEL, 'Switch a view on or off', (index) => toggleView(ALL_VIEWS[index].name)),
  ...POINTER_SHORTCUTS,
  shortcut(['l'], 'L', 'Zoom the other views with that pane, or set them free', () =>
    display.toggleLinked(activePane().view),
  ),
  shortcut(['m'], 'M', 'Enlarge that pane, or bring the others back', () => toggleEnlarged(activePane().view)),
  ...PLUGIN_SHORTCUTS,
  shortcut(['Escape'], 'Esc', 'Leave a text field, stop identifying, or stop presenting', stopPointingOrPresenting),
  shortcut(['k'], 'K', 'Keep this picture pinned, to compare with; or unpin it', togglePin),
  shortcut(['p'], 'P', 'Presets', () => openDialog('presets')),
  shortcut(['y'], 'Y', 'Add this picture to your talk', addToDraft),
  shortcut(['e'], 'E', 'Export', () => openDialog('export')),
  shortcut(['c'], 'C', 'Show or fold the controls', (_, togglePanel) => togglePanel()),
  shortcut(['v'], 'V', 'Present, or stop presenting', () => setPresenting(!useApp.getState().isPresenting)),
  shortcut(['f'], 'F', 'Full screen', toggleFullScreen),
  shortcut(['?'], '?', 'This list', () => openDialog('keys')),
];

/** The shortcuts that work now. A link that names its controls has the keys of those controls alone. */
export function activeShortcuts(): readonly Shortcut[] {
  const { slideshow, isPresenting, namedControls } = useApp.getState();
  const presenters = slideshow || isPresenting ? PRESENTER_SHORTCUTS : [];
  if (namedControls) {
    const ofTime = namedControls.includes('time') ? TIME_SHORTCUTS : [];
    return [...ofTime, ...presenters, ...(namedControls.includes('seed') ? [NEW_SEED] : []), ...POINTER_SHORTCUTS];
  }
  const own = [...(slideshow ? TALK_SHORTCUTS : []), ...presenters];
  const taken = own.flatMap(({ keys }) => keys);
  return [...own, ...SHORTCUTS.filter(({ keys }) => !keys.some((key) => taken.includes(key)))];
}
