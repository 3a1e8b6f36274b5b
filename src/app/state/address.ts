/** Keeps the address bar and the store in sync. */
import { shallow } from 'zustand/shallow';
import { shortenedQuery, writeQuery } from '../../config/settings/link.ts';
import { longValueNoun, type Settings } from '../../config/settings/schema.ts';
import { fitsInLink, packTalk } from '../../formats/data/talkLink.ts';
import { entryStateFor, wasEntryPlaying, wholeAddress, writeEntry } from './historyEntries.ts';
import { isInIframe } from './host.ts';
import { reportProblem, showWarning } from './messageActions.ts';
import { openAddress } from './openAddress.ts';
import { addressQuery, linkedTalk, pausedResultsOf, talkFragment } from './pageQuery.ts';
import { type AppState, useApp } from './store.ts';

/** Safari allows 100 changes of address in 30 seconds. */
const MIN_GAP_MS = 350;
/** Changes closer together than this, such as those of one drag, share an entry in the history. */
const BURST_MS = 900;
/** While a run plays, the address takes its step this often. */
const PLAYING_GAP_MS = 1000;
/**
 * Chromium drops an entry's state if the address changes while a reload is under way. No event tells that a reload was
 * cancelled, so the address is left alone for this long.
 */
const UNLOADING_MS = 5000;

const FOLLOWED = [
  'settings',
  'cameras',
  'angles',
  'isLinked',
  'pin',
  'foldedViews',
  'problem',
  'slideshow',
  'caption',
  'namedControls',
  'isPresenting',
  'isValueMissing',
] as const;

const notKeptWarning = (noun: string): [string, string] => [
  `Reload and Back will not bring back this ${noun}.`,
  `The browser has no room to keep it. Save it as JSON: that file holds the ${noun}.`,
];
const ADDRESS_NOT_CHANGED = [
  'The address is out of date.',
  'The browser refused to change it, so Reload would bring back an older picture. Copy link gives the present one.',
] as const;

const isOtherSlide = ({ slideshow }: AppState, old: AppState): boolean =>
  slideshow?.talk !== old.slideshow?.talk || slideshow?.slide !== old.slideshow?.slide;

/** The welcome and the parts of a slide change the settings too, and add no entry to the history. */
function isChangedByUser({ settings, pin, welcome, slideshow }: AppState, old: AppState): boolean {
  const isByTalk = slideshow !== old.slideshow || Boolean(slideshow?.destination);
  if (welcome || isByTalk) return false;
  return pin !== old.pin || (settings !== old.settings && writeQuery(settings) !== writeQuery(old.settings));
}

/** Resolves once the store holds what the address says. */
export function followAddress(): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let wroteAt = -Infinity;
  let changedAt = -Infinity;
  /** When the address was last compared with the store. */
  let comparedAt = -Infinity;
  let newEntry = false;
  let reading = false;
  /** A fragment that means nothing to Interlace stays in the address. */
  let anchor = '';
  /** The whole query of the present entry. */
  let entryQuery = '';
  /**
   * Counts the reads and writes of the address. An access that had to wait for a stored table gives way to any later
   * access.
   */
  let latestAccess = 0;
  /** A warning comes once for each change of settings, and not at each step. */
  let warnedOf: Settings | undefined;

  function warn([title, message]: readonly [string, string]): void {
    const { settings, problem } = useApp.getState();
    if (warnedOf === settings) return;
    warnedOf = settings;
    if (problem) reportProblem({ ...problem, messages: [...problem.messages, `${title} ${message}`] });
    else showWarning(title, message);
  }

  async function write(): Promise<void> {
    timer = undefined;
    const state = useApp.getState();
    const query = addressQuery(state);
    const access = ++latestAccess;
    comparedAt = performance.now();
    // A slide's link has the step at which the slide stops.
    const isPlaying = state.playing && !state.slideshow && query.includes('&step=');
    const isUpToDate = query === entryQuery && isPlaying === wasEntryPlaying();
    if (state.problem?.keepsAddress || state.isValueMissing || isUpToDate) return;
    wroteAt = performance.now();
    const short = shortenedQuery(query);
    const talk = linkedTalk(state);
    const longFragment = talk && !fitsInLink(talk) ? packTalk(talk).fragment : undefined;
    const entryState = short === query && !longFragment ? null : await entryStateFor(query, longFragment);
    if (access !== latestAccess) return;
    // An iframe shares its history with the page around it, whose Back button must not be taken over.
    const address = short + (talk ? talkFragment(talk) : anchor);
    const outcome = writeEntry(newEntry && !isInIframe(), entryState, address, isPlaying);
    newEntry = false;
    if (outcome !== 'refused') entryQuery = query;
    // Some sandboxes refuse any change, and an iframe shows no address that could mislead.
    if (outcome !== 'written' && !isInIframe())
      warn(
        outcome === 'refused'
          ? ADDRESS_NOT_CHANGED
          : notKeptWarning(longFragment ? 'talk' : longValueNoun(state.settings)),
      );
  }

  async function read(): Promise<void> {
    const access = ++latestAccess;
    clearTimeout(timer);
    timer = undefined;
    reading = true;
    const found = wholeAddress();
    const { query, fragment } = found instanceof Promise ? await found : found;
    if (access !== latestAccess) return;
    entryQuery = query;
    openAddress(query, fragment);
    // A fragment that holds settings is the tail of a damaged link, and is dropped.
    anchor = fragment.includes('=') || /[?&]talk=/i.test(query) ? '' : fragment;
    reading = false;
    newEntry = false;
    changedAt = -Infinity;
    write();
  }

  useApp.subscribe((state, old) => {
    if (reading) return;
    const now = performance.now();
    if (isOtherSlide(state, old)) {
      newEntry = true;
      changedAt = -Infinity;
    } else if (isChangedByUser(state, old)) {
      newEntry ||= now - changedAt > BURST_MS;
      changedAt = now;
    }
    const hasPlayheadMoved = state.playing
      ? now - comparedAt >= PLAYING_GAP_MS
      : (state.goal ?? state.playhead) !== (old.goal ?? old.playhead);
    const moved = state.playing !== old.playing || hasPlayheadMoved;
    const isPausedResultChanged = !shallow(pausedResultsOf(state), pausedResultsOf(old));
    const mustWrite = moved || isPausedResultChanged || FOLLOWED.some((name) => state[name] !== old[name]);
    if (timer || !mustWrite) return;
    if (now - wroteAt >= MIN_GAP_MS) write();
    else timer = setTimeout(write, wroteAt + MIN_GAP_MS - now);
  });
  addEventListener('popstate', read);
  addEventListener('beforeunload', () => {
    // A write that waits for a stored table gives way too.
    latestAccess++;
    clearTimeout(timer);
    timer = setTimeout(write, UNLOADING_MS);
  });
  return read();
}
