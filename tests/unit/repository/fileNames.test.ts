import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';

test('no two paths differ only in letter case, which macOS and Windows would take for one file', () => {
  const paths = ['src', 'tests', 'tools', 'docs', 'public'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path}`.toLowerCase()),
  );
  expect(paths).toContain('src/app');
  expect(paths.filter((path, index) => paths.indexOf(path) !== index)).toEqual([]);
});
