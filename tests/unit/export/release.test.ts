import { expect, test } from 'vitest';
import { sampleJson } from '../../../src/export/data/json.ts';
import { readSavedFile } from '../../../src/export/data/read.ts';
import { readQuery } from '../../../src/settings/link.ts';
import { modelOf } from '../../../src/settings/schema.ts';
import { interlace } from '../../support/command.ts';
import { sampleOf } from '../../support/models.ts';
import { RELEASED_COMMANDS, RELEASED_LINKS, released } from '../../support/release.ts';

const jsonOf = ({ settings, place }) =>
  String(Buffer.concat([...sampleJson(settings, sampleOf(modelOf(settings), settings.seed, place.step))]));

test.each(RELEASED_LINKS)('the released link and JSON give their sample: $file', async ({ link, file }) => {
  expect(readQuery(link)).toMatchObject({ problems: [], doubts: [] });
  expect(jsonOf(readQuery(link))).toBe(String(released(file)));
  expect(jsonOf(await readSavedFile(new Blob([released(file)])))).toBe(String(released(file)));
});

test('the released PNG gives its sample', async () => {
  expect(jsonOf(await readSavedFile(new Blob([released('tower.png')])))).toBe(String(released('tower.json')));
});

test.each(Object.entries(RELEASED_COMMANDS))('the command still writes %s', (file, line) => {
  expect(interlace(...line.split(' ')).stdout).toBe(String(released(file)));
});
