/** Streams a sample as JSON in chunks, so that the whole text is never in memory. */

import { usesSeed } from '../../config/models/registry.ts';
import { changedDisplayNames } from '../../config/settings/link.ts';
import { formatSetting, type Settings, sampleNames } from '../../config/settings/schema.ts';
import type { TileColour } from '../../math/engine/colours.ts';
import type { State } from '../../math/engine/state.ts';
import { tileRows } from '../../math/engine/tileRows.ts';
import { kindName } from '../../math/engine/tiles.ts';
import { countsByKind } from '../../math/theory/tally.ts';
import { type Bytes, ByteWriter, encodedText, encodedTextsBy } from './byteWriter.ts';
import { DEFAULT_PARTS, heightRows, type Part } from './parts.ts';

export const SAMPLE_FORMAT = 'interlace-sample';
export const FORMAT_VERSION = 1;

/** Numbers stay numbers; everything else is written as in a link. */
export type SettingsRecord = Record<string, string | number>;

export function settingsRecord(settings: Settings): SettingsRecord {
  const names = [...sampleNames(settings), ...changedDisplayNames(settings)];
  return Object.fromEntries(
    names.map((name) => [
      name,
      typeof settings[name] === 'number' ? settings[name] : formatSetting(name, settings[name]),
    ]),
  );
}

/** The settings without those that decide only how the coins fall. */
export function lawRecord(settings: Settings): SettingsRecord {
  const { seed, coins: _, ...record } = settingsRecord(settings);
  return usesSeed(settings) ? { ...record, seed } : record;
}

interface SampleHead {
  format: typeof SAMPLE_FORMAT;
  version: number;
  settings: SettingsRecord;
  step: number;
}

export const sampleHead = (settings: Settings, step: number): SampleHead => ({
  format: SAMPLE_FORMAT,
  version: FORMAT_VERSION,
  settings: settingsRecord(settings),
  step,
});

const OPENING = encodedText(',[');
const CLOSING = encodedText(']');

/** Writes a part's value, and yields whenever a chunk may be taken. */
type PartWriter = (writer: ByteWriter, state: State) => Iterable<void>;

const PART_WRITERS: Record<Part, PartWriter> = {
  *levels(writer, state) {
    let opening = '[';
    writer.text('[');
    for (const heights of state.eachLevel()) {
      writer.text(opening);
      opening = ',[';
      writer.numbers(heights);
      writer.text(']');
      yield;
    }
    writer.text(']');
  },
  *tiles(writer, state) {
    const { layout } = state;
    const openingOf = encodedTextsBy((colour: TileColour) => `,["${kindName(layout, colour)}",`);
    let start = 1;
    writer.text('[');
    for (const { colour, first, second } of tileRows(state)) {
      // The very first tile has no comma before it.
      if (start === 1) writer.text(JSON.stringify([kindName(layout, colour), first[0], second[0]]));
      writer.pairs(openingOf(colour), first.subarray(start), second.subarray(start), CLOSING);
      start = 0;
      yield;
    }
    writer.text(']');
  },
  *heights(writer, state) {
    let start = 1;
    writer.text('[');
    for (const row of heightRows(state)) {
      if (start === 1) writer.text(JSON.stringify(row.map(([first]) => first)));
      writer.triples(
        OPENING,
        row.map((values) => values.subarray(start)),
        CLOSING,
      );
      start = 0;
      yield;
    }
    writer.text(']');
  },
  *counts(writer, state) {
    writer.text(JSON.stringify(countsByKind(state)));
    yield;
  },
};

/** The sample as one line of JSON. A sample that lacks a default part lists its parts, so as not to look damaged. */
export function* sampleJson(settings: Settings, state: State, parts = DEFAULT_PARTS): Generator<Bytes> {
  const writer = new ByteWriter();
  const isPartial = DEFAULT_PARTS.some((part) => !parts.includes(part));
  writer.text(JSON.stringify({ ...sampleHead(settings, state.layout.step), ...(isPartial && { parts }) }).slice(0, -1));
  for (const part of parts) {
    writer.text(`,"${part}":`);
    for (const _ of PART_WRITERS[part](writer, state)) if (writer.isFull) yield writer.take();
  }
  writer.text('}\n');
  yield writer.take();
}
