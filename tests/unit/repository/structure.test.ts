/** The rules of docs/architecture.md that neither the linter nor the type checker holds. */
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { parseSync } from 'vite';
import { expect, test } from 'vitest';
import { MODEL_NAMES } from '../../../src/models/registry.ts';

/** A folder may import from those before it. */
const LAYERS =
  'model theory values tables models summary settings scene wording statistics views worker render state playback export library ui cli'.split(
    ' ',
  );

const FILES = readdirSync('src', { recursive: true })
  .map((name) => name.replaceAll('\\', '/'))
  .filter((name) => /\.tsx?$/.test(name));
const sourceOf = (file) => readFileSync(`src/${file}`, 'utf8');
const folderOf = (file) => file.split('/')[0];

const importsOf = (file) =>
  [...sourceOf(file).matchAll(/(?:from |import\()'(\.[^']+\.tsx?)'/g)].map(([, path]) =>
    posix.join(posix.dirname(file), path),
  );

test('imports run one way', () => {
  const inFolders = FILES.filter((file) => file.includes('/'));
  expect(new Set(inFolders.map(folderOf))).toEqual(new Set(LAYERS));
  const backwards = inFolders.flatMap((file) =>
    importsOf(file)
      .filter((other) => LAYERS.indexOf(folderOf(other)) > LAYERS.indexOf(folderOf(file)))
      .map((other) => `${file} imports ${other}`),
  );
  expect(backwards).toEqual([]);
});

test('no file imports itself by any route', () => {
  const left = new Map(FILES.map((file) => [file, importsOf(file)]));
  for (let before = Infinity; left.size < before; ) {
    before = left.size;
    for (const [file, imports] of left) if (!imports.some((other) => left.has(other))) left.delete(file);
  }
  expect([...left.keys()]).toEqual([]);
});

test('nothing asks for a model or a shape by its name', () => {
  const comparison = new RegExp(
    `(?:model|shape(?:\\.name)?) [!=]== '(?:${MODEL_NAMES.join('|')}|diamond|strip|lozenges)'`,
  );
  expect(comparison.test("settings.model === 'aztec'")).toBe(true);
  expect(FILES.filter((file) => comparison.test(sourceOf(file)))).toEqual([]);
});

function* namesBoundBy(pattern) {
  if (pattern?.type === 'Identifier') yield pattern.name;
  const parts = pattern?.properties?.map((part) => part.value ?? part) ?? pattern?.elements;
  for (const part of parts ?? [pattern?.left, pattern?.argument, pattern?.parameter])
    if (part) yield* namesBoundBy(part);
}

function* namesDeclaredIn(node) {
  if (typeof node !== 'object' || node === null) return;
  for (const pattern of [node.id, node.local, ...(node.body && Array.isArray(node.params) ? node.params : [])])
    yield* namesBoundBy(pattern);
  for (const child of Object.values(node)) yield* namesDeclaredIn(child);
}

test('no name shadows a global, but for four everyday words', () => {
  const libraries = readdirSync('node_modules/@typescript', { recursive: true }).filter((name) =>
    /lib\.(dom|es5)\.d\.ts$/.test(name),
  );
  const declarations = libraries.map((name) => readFileSync(`node_modules/@typescript/${name}`, 'utf8')).join('\n');
  const globals = new Set(
    [...declarations.matchAll(/^(?:declare (?:var|const|function)|interface|type) (\w+)/gm)].map(([, name]) => name),
  );
  expect([...globals]).toEqual(expect.arrayContaining(['screen', 'open', 'Window', 'Parameters']));
  const shadows = FILES.flatMap((file) =>
    [...namesDeclaredIn(parseSync(file, sourceOf(file)).program)].filter((name) => globals.has(name)),
  );
  expect([...new Set(shadows)].sort()).toEqual(['event', 'length', 'name', 'top']);
});
