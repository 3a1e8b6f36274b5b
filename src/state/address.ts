/** Keeps the address bar and the store in step. */
import { readQuery, shortened, writeQuery } from '../settings/link.ts';
import { isFramed } from './host.ts';
import { openSettings } from './settingActions.ts';
import { type AppState, useApp, withCountOnShow } from './store.ts';

/** Safari allows 100 changes of address in 30 seconds. */
const LEAST_GAP_MS = 350;
/** Changes closer together than this, such as those of one drag, share an entry in the history. */
const BURST_MS = 900;

const FOLLOWED = ['settings', 'cameras', 'angles', 'isLinked', 'pin', 'problem', 'isSurveyPaused'] as const;

const queryOf = (state: AppState): string =>
  writeQuery(
    state.isSurveyPaused ? withCountOnShow(state.settings, state) : state.settings,
    state.playing ? undefined : (state.goal ?? state.place),
    state,
  );

export const currentLink = (): string => new URL(shortened(queryOf(useApp.getState())), location.href).href;

/** What to say of the present link as it is handed out, as the end of a sentence about it. */
export function linkPromise(): string {
  const query = queryOf(useApp.getState());
  return shortened(query) === query
    ? 'brings back this very sample.'
    : 'lacks the table of weights, which is too long for a link. Export the JSON or a PNG: they hold it.';
}

/** The history keeps what the address has no room for, so that Reload and Back lose nothing. */
const wholeQuery = (): string => {
  const kept: unknown = history.state?.query;
  return typeof kept === 'string' && shortened(kept) === location.search ? kept : location.search;
};

export function followAddress(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let wroteAt = -Infinity;
  let changedAt = -Infinity;
  let newEntry = false;
  let reading = false;
  let fragment = '';

  function write(): void {
    timer = undefined;
    const state = useApp.getState();
    const query = queryOf(state);
    if (state.problem?.keepsAddress || query === wholeQuery()) return;
    const short = shortened(query);
    // A frame shares its history with the page around it, whose Back button is not ours to take.
    const method = newEntry && !isFramed() ? 'pushState' : 'replaceState';
    try {
      history[method](short === query ? null : { query }, '', short + fragment);
    } catch {
      // Some sandboxes refuse any change of address. Copy link does not need it.
    }
    newEntry = false;
    wroteAt = performance.now();
  }

  function read(): void {
    const link = readQuery(wholeQuery() + location.hash);
    const { problems, doubts, isBare } = link;
    // One that holds settings is the tail of a damaged link.
    fragment = location.hash.includes('=') ? '' : location.hash;
    const { displayed } = useApp.getState();
    reading = true;
    if (problems.length === 0 || !displayed) openSettings(link);
    if (isBare && doubts.length === 0) useApp.setState({ welcome: 'growing' });
    if (problems.length > 0) {
      const messages = [...problems.map(({ message }) => message), ...doubts];
      const title = `This link has a bad value. ${displayed ? 'The picture is unchanged.' : 'The picture uses the default in its place.'}`;
      useApp.setState({ problem: { title, messages, keepsAddress: true } });
    } else if (doubts.length > 0) {
      const title = 'This link may be damaged, and may show another sample than was meant.';
      useApp.setState({ problem: { title, messages: doubts, keepsAddress: true, isAdvice: true } });
    }
    reading = false;
    newEntry = false;
    changedAt = -Infinity;
    clearTimeout(timer);
    write();
  }

  useApp.subscribe((state, old) => {
    if (reading) return;
    const now = performance.now();
    const isChanged = state.settings !== old.settings && writeQuery(state.settings) !== writeQuery(old.settings);
    // The circle that ends the welcome is nothing that the user did, or would want to go back from.
    if ((isChanged || state.pin !== old.pin) && !state.welcome) {
      newEntry ||= now - changedAt > BURST_MS;
      changedAt = now;
    }
    const moved =
      state.playing !== old.playing || (!state.playing && (state.goal ?? state.place) !== (old.goal ?? old.place));
    const isChartHeld = state.isSurveyPaused && state.surveys !== old.surveys;
    if (timer || !(moved || isChartHeld || FOLLOWED.some((name) => state[name] !== old[name]))) return;
    if (now - wroteAt >= LEAST_GAP_MS) write();
    else timer = setTimeout(write, wroteAt + LEAST_GAP_MS - now);
  });
  addEventListener('popstate', read);
  read();
}
