/** Stores long tables and talks in IndexedDB, each once, for history entries to refer to. */
import { createStore, delMany, get, keys, set } from 'idb-keyval';
import { LruCache } from '../../common/lruCache.ts';

/** In characters, for all tabs together: six of the largest table. The oldest go first. */
const MAX_STORED_LENGTH = 2 ** 27;
const MAX_STORED_TABLES = 500;

const store = createStore('interlace', 'tables');

/** Sorts by age, and includes the length, so that eviction reads no table. */
type Key = [storedAt: number, length: number, id: number];

/** The keys of the live table, the pinned table and the talk, so that a change of any other setting stores nothing. */
const recentKeys = new LruCache<string, Key>(3);

function keysToDrop(oldestFirst: readonly Key[]): Key[] {
  let total = 0;
  return oldestFirst.toReversed().filter(([, length], newer) => {
    total += length;
    return total > MAX_STORED_LENGTH || newer >= MAX_STORED_TABLES;
  });
}

/** Throws if the browser has no room, or no database for this page. */
export async function storeLongText(text: string): Promise<IDBValidKey> {
  const stored = await keys<Key>(store);
  const known = recentKeys.peek(text);
  // Another tab may have deleted the table.
  const isStillStored = known && stored.some((key) => indexedDB.cmp(key, known) === 0);
  const key: Key = isStillStored ? known : [Date.now(), text.length, Math.random()];
  if (!isStillStored) {
    await delMany(keysToDrop([...stored, key]), store);
    await set(key, text, store);
  }
  return recentKeys.set(text, key);
}

/** Undefined if the table has been deleted to make room. */
export async function storedLongText(key: IDBValidKey): Promise<string | undefined> {
  const text = await get<string>(key, store);
  if (text !== undefined) recentKeys.set(text, key as Key);
  return text;
}
