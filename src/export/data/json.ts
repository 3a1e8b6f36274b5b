/** A sample as JSON, in pieces, so that no string has to hold it all. */
import type { State } from '../../model/state.ts';
import { coloursOf, kindName, tileRecord, tilesOf } from '../../model/tiles.ts';
import { changedDisplayNames } from '../../settings/link.ts';
import { formatSetting, type Settings, sampleNames } from '../../settings/schema.ts';
import { tally } from '../../theory/tally.ts';

export const SAMPLE_FORMAT = 'interlace-sample';
export const FORMAT_VERSION = 1;

/** Numbers stay numbers; everything else is written as in a link. */
function settingsRecord(settings: Settings): Record<string, string | number> {
  const names = [...sampleNames(settings), ...changedDisplayNames(settings)];
  return Object.fromEntries(
    names.map((name) => [
      name,
      typeof settings[name] === 'number' ? settings[name] : formatSetting(name, settings[name]),
    ]),
  );
}

/** One line. */
export function* sampleJson(settings: Settings, state: State): Generator<string> {
  const { layout } = state;
  const head = {
    format: SAMPLE_FORMAT,
    version: FORMAT_VERSION,
    settings: settingsRecord(settings),
    step: layout.step,
  };
  yield `${JSON.stringify(head).slice(0, -1)},"levels":[`;
  // Only the first level has a single particle.
  for (const heights of state.eachLevel()) yield `${heights.length > 1 ? ',' : ''}[${heights}]`;
  yield '],"tiles":[';
  let comma = '';
  for (const tile of tilesOf(state)) {
    const [kind, first, second] = tileRecord(layout, tile);
    yield `${comma}["${kind}",${first},${second}]`;
    comma = ',';
  }
  yield ']}\n';
}

export function summaryJson(settings: Settings, state: State): string {
  const { layout } = state;
  const byColour = tally(state).counts;
  const counts = Object.fromEntries(coloursOf(layout).map((colour) => [kindName(layout, colour), byColour[colour]]));
  return `${JSON.stringify({ settings: settingsRecord(settings), step: layout.step, counts })}\n`;
}
