/**
 * An entry of the history keeps what its address has no room for, so that Reload and Back lose nothing. Safari allows
 * 64 MB for all entries together, so an entry only refers to a long table or talk.
 */
import { shortenedQuery } from '../../config/settings/link.ts';
import { storedLongText, storeLongText } from './longTextStorage.ts';

interface EntryState {
  /** For each parameter that the address leaves out: its index in the query, and its key in the database. */
  readonly storedParts?: readonly (readonly [index: number, key: IDBValidKey])[];
  /** The key of a fragment that the address leaves out. */
  readonly fragmentKey?: IDBValidKey;
  /** The whole query and that fragment, where the browser has no IndexedDB. */
  readonly query?: string;
  readonly fragment?: string;
  /** A link with a step opens paused, but Reload and Back go on with a run that was playing. */
  readonly isPlaying?: boolean;
}

export const wasEntryPlaying = (): boolean => Boolean((history.state as EntryState | null)?.isPlaying);

/** The state of a history entry whose query is too long for the address, or whose talk is. */
export async function entryStateFor(query: string, longFragment?: string): Promise<EntryState> {
  const shortParts = shortenedQuery(query).split('&');
  try {
    const storedParts: [number, IDBValidKey][] = [];
    for (const [index, part] of query.split('&').entries())
      if (part !== shortParts[index]) storedParts.push([index, await storeLongText(part)]);
    return { storedParts, fragmentKey: longFragment && (await storeLongText(longFragment)) };
  } catch {
    return { query, fragment: longFragment };
  }
}

interface WholeAddress {
  readonly query: string;
  readonly fragment: string;
}

async function withStoredParts({ storedParts = [], fragmentKey }: EntryState): Promise<WholeAddress> {
  const parts = location.search.split('&');
  let fragment = location.hash;
  try {
    for (const [index, key] of storedParts) parts[index] = (await storedLongText(key)) ?? parts[index];
    if (fragmentKey) fragment = (await storedLongText(fragmentKey)) ?? fragment;
  } catch {
    // The address then says that its table or its talk is missing.
  }
  return { query: parts.join('&'), fragment };
}

/** The whole address of the present history entry. It is a promise only if a part has to come from the database. */
export function wholeAddress(): WholeAddress | Promise<WholeAddress> {
  const state: EntryState = history.state ?? {};
  if (state.storedParts) return withStoredParts(state);
  const { query, fragment = location.hash } = state;
  const isOfThisAddress = typeof query === 'string' && shortenedQuery(query) === location.search;
  return isOfThisAddress ? { query, fragment } : { query: location.search, fragment: location.hash };
}

/** If the browser has no room for the state, the address still changes, so that Reload brings back no older table. */
export function writeEntry(
  isNew: boolean,
  state: EntryState | null,
  address: string,
  isPlaying: boolean,
): 'written' | 'without table' | 'refused' {
  try {
    history[isNew ? 'pushState' : 'replaceState']({ ...state, isPlaying }, '', address);
    return 'written';
  } catch {
    return state && writeEntry(isNew, null, address, isPlaying) === 'written' ? 'without table' : 'refused';
  }
}
