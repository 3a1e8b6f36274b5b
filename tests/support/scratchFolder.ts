import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** A folder that lasts as long as the test file, and a function that writes a file there and returns its path. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'interlace-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  function fileWith(name, content) {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  }
  return { folder, fileWith };
}
