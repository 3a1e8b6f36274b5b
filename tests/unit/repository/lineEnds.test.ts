import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const FILES = [
  '.ci/run',
  'package.json',
  'src/app/main.tsx',
  'docs/screenshot.png',
  'tests/fixtures/version-1/tiles.csv',
];

test('a checkout with core.autocrlf=true has the same bytes', () => {
  const folder = mkdtempSync(join(tmpdir(), 'interlace-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const git = (...words) => execFileSync('git', ['-c', 'core.autocrlf=true', ...words], { cwd: folder, stdio: 'pipe' });
  for (const file of ['.gitattributes', ...FILES]) cpSync(file, join(folder, file));
  git('init');
  git('add', '.');
  git('checkout-index', '--all', '--prefix=checkout/');
  expect(FILES.filter((file) => !readFileSync(join(folder, 'checkout', file)).equals(readFileSync(file)))).toEqual([]);
});
