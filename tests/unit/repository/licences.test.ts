import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const sectionsOf = (build) => readFileSync(`dist/${build}/licenses.md`, 'utf8').split('\n## ').slice(1);
const namesIn = (build) => sectionsOf(build).map((section) => section.split(' ')[0]);

test('every package that the source imports has its licence beside a build', () => {
  const files = readdirSync('src', { recursive: true }).filter((name) => /\.tsx?$/.test(name));
  const imported = files.flatMap((name) =>
    [...readFileSync(`src/${name}`, 'utf8').matchAll(/(?:from |import[ (])'(?!\.|node:)((?:@[^/]+\/)?[^/']+)/g)].map(
      ([, packageName]) => [name.startsWith('package') ? 'cli' : 'site', packageName],
    ),
  );
  expect(imported).toContainEqual(['site', 'seedrandom']);
  expect(imported.filter(([build, name]) => !namesIn(build).includes(name))).toEqual([]);
});

test.each(['site', 'cli'])('each entry of the %s has its text', (build) => {
  expect(sectionsOf(build).find((section) => section.startsWith('seedrandom'))).toContain('David Bau');
  expect(sectionsOf(build).filter((section) => section.length < 500)).toEqual([]);
});
