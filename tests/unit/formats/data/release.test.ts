import { expect, test } from 'vitest';
import { readQuery, writeQuery } from '../../../../src/config/settings/link.ts';
import { modelOf } from '../../../../src/config/settings/schema.ts';
import { sampleJson } from '../../../../src/formats/data/json.ts';
import { readSavedFile } from '../../../../src/formats/data/read.ts';
import { interlace } from '../../../support/command.ts';
import { sampleOf } from '../../../support/models.ts';
import { RELEASED_COMMANDS, RELEASED_LINKS, released } from '../../../support/release.ts';

const jsonOf = ({ settings, playhead }) =>
  String(Buffer.concat([...sampleJson(settings, sampleOf(modelOf(settings), settings.seed, playhead.step))]));

test.each(RELEASED_LINKS)('the released link and JSON give their sample: $file', async ({ link, file, folder }) => {
  expect(readQuery(link)).toMatchObject({ problems: [], warnings: [] });
  expect(jsonOf(readQuery(link))).toBe(String(released(file, folder)));
  expect(jsonOf(await readSavedFile(new Blob([released(file, folder)])))).toBe(String(released(file, folder)));
});

test('the released PNG gives its sample', async () => {
  expect(jsonOf(await readSavedFile(new Blob([released('tower.png')])))).toBe(String(released('tower.json')));
});

test.each(RELEASED_LINKS.filter(({ png }) => png))('$png opens whole', async ({ link, file, png, folder }) => {
  const opened = await readSavedFile(new Blob([released(png, folder)]));
  expect(jsonOf(opened)).toBe(String(released(file, folder)));
  expect(writeQuery(opened.settings, opened.playhead, opened.arrangement)).toBe(link);
});

test.each(RELEASED_COMMANDS)('the command still writes $file', ({ file, line, folder }) => {
  expect(interlace(...line.split(' ')).stdout).toBe(String(released(file, folder)));
});
