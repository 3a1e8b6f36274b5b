/** The rules of docs/architecture.md that neither the linter nor the type checker enforces. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { parseSync } from 'vite';
import { expect, test } from 'vitest';
import { MODEL_NAMES } from '../../../src/config/models/registry.ts';
import { FILES, importsOf, importsWhere, sourceOf } from '../../support/sourceFiles.ts';

/** A group may import from the groups before it, and a folder from the folders before it in its group. */
const TREE = {
  common: [],
  math: ['engine', 'theory', 'dynamics', 'measurement'],
  config: ['values', 'models', 'views', 'settings', 'talks'],
  picture: ['texels', 'scene', 'captions', 'views', 'dynamics'],
  formats: ['tables', 'data', 'figure', 'vector', 'video'],
  app: ['workers', 'render', 'state', 'playback', 'export', 'controls', 'views', 'ui'],
  package: ['library', 'cli'],
};
/** The files directly in a group come after its folders. */
const LAYERS = Object.entries(TREE).flatMap(([group, folders]) => [
  ...folders.map((folder) => `${group}/${folder}`),
  group,
]);

const layerOf = (file) => posix.dirname(file).split('/').slice(0, 2).join('/');

test('imports run one way', () => {
  const folders = LAYERS.filter((layer) => layer.includes('/'));
  expect(new Set(FILES.map(layerOf))).toEqual(new Set([...folders, 'common', 'app']));
  expect(importsWhere((file, other) => LAYERS.indexOf(layerOf(other)) > LAYERS.indexOf(layerOf(file)))).toEqual([]);
});

test('the package imports nothing of the app', () => {
  expect(importsWhere((file, other) => file.startsWith('package/') && other.startsWith('app/'))).toEqual([]);
});

test('the unit tests mirror the tree', () => {
  const tests = readdirSync('tests/unit', { recursive: true }).filter((name) => name.endsWith('.test.ts'));
  const folders = new Set(tests.map((name) => posix.dirname(name.replaceAll('\\', '/'))));
  expect([...folders].filter((folder) => !existsSync(`src/${folder}`))).toEqual(['repository']);
});

test('there are no import cycles', () => {
  const left = new Map(FILES.map((file) => [file, importsOf(file)]));
  for (let before = Infinity; left.size < before; ) {
    before = left.size;
    for (const [file, imports] of left) if (!imports.some((other) => left.has(other))) left.delete(file);
  }
  expect([...left.keys()]).toEqual([]);
});

const SHADERS = readdirSync('src', { recursive: true }).filter((name) => /\.(glsl|frag|vert)$/.test(name));
const withoutComments = (source) => source.replaceAll(/\/\*[\s\S]*?\*\/|\/\/.*/g, '');
const filesWith = (pattern, files = FILES) => files.filter((file) => pattern.test(withoutComments(sourceOf(file))));

test('nothing asks for a model, a region or a tile set by its name', () => {
  const comparison = new RegExp(
    `\\bmodel [!=]== '(?:${MODEL_NAMES.join('|')})'|(?:region|tileSet)(?:\\.name)? [!=]== ['A-Z]`,
  );
  for (const code of ["settings.model === 'aztec'", "region.name !== 'strip'", 'layout.tileSet === LOZENGES'])
    expect(code).toMatch(comparison);
  expect(filesWith(comparison)).toEqual([]);
  const isRegionList = (file) => /^math\/engine\/regions\.ts$/.test(file);
  expect(importsWhere((file, other) => isRegionList(other) && !file.startsWith('config/models/'))).toEqual([]);
});

test('no flag stands for a kind of region, in the code or in a shader', () => {
  const flag = /\b(?:is|has)(?:Polygon|Diamond|Aztec|Tower|Strip|Lozenges?|BetaColumns)\b|Notch|#ifdef POLYGON/;
  for (const code of ['shape.isPolygon', 'shape.hasBetaColumns', 'uniform vec4 uNotches[4]'])
    expect(code).toMatch(flag);
  expect(SHADERS.length).toBeGreaterThan(5);
  expect(filesWith(flag, [...FILES, ...SHADERS])).toEqual([]);
  expect(filesWith(/\.firstBoundary\b/).filter((file) => !file.startsWith('math/'))).toEqual([]);
});

test('a dynamics is known only to its own two folders and to their registries', () => {
  const folderOf = (file) => /^(?:math|picture)\/dynamics\/(\w+)\//.exec(file)?.[1];
  const isRegistry = (file) => /\/dynamics\/(?:registry|chainRegistry)\.ts$/.test(file);
  const entries = (isWrong) =>
    importsWhere((file, other) => folderOf(other) && folderOf(file) !== folderOf(other) && isWrong(file));
  expect(entries(isRegistry).length).toBeGreaterThan(3);
  expect(entries((file) => !isRegistry(file))).toEqual([]);
  const readers = filesWith(/\.dynamics\b|\bdynamics [!=]==/);
  expect(readers.filter((file) => !folderOf(file))).toEqual([
    'math/dynamics/chainRegistry.ts',
    'math/dynamics/registry.ts',
    'picture/dynamics/registry.ts',
  ]);
});

test('state changes only through the named actions beside its store', () => {
  const writers = FILES.filter((file) => /\buse\w+\.setState\b/.test(sourceOf(file)));
  expect(writers).toContain('app/state/timeActions.ts');
  expect(writers.filter((file) => !file.startsWith('app/state/') && !file.endsWith('/store.ts'))).toEqual([]);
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

test('no name shadows a global, except four everyday words', () => {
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
