import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { sampleFor, startServer } from '../../support/command.ts';

test('the packed tarball installs in an empty folder, draws samples and serves the app', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'interlace-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const run = (line, cwd = folder) => execSync(line, { cwd, encoding: 'utf8', stdio: 'pipe' });
  // Packing the checkout itself would build it again while other tests use the build.
  const copy = join(folder, 'copy');
  cpSync('dist', join(copy, 'dist'), { recursive: true });
  writeFileSync(
    join(copy, 'package.json'),
    JSON.stringify({ ...JSON.parse(readFileSync('package.json', 'utf8')), scripts: {} }),
  );
  const [{ filename }] = JSON.parse(run('npm pack --json --pack-destination ..', copy));
  writeFileSync(join(folder, 'package.json'), '{}');
  run(`npm install --offline ./${filename}`);

  expect(JSON.parse(run('npm exec --offline -- interlace sample --size 5 --seed p'))).toEqual(
    sampleFor('size=5&seed=p'),
  );
  const { address, stop } = await startServer(join(folder, 'node_modules/interlace-tilings/dist/cli/main.js'));
  onTestFinished(stop);
  const script = /src="\.\/(assets\/[^"]+\.js)"/.exec(await (await fetch(address)).text())[1];
  expect((await fetch(address + script)).headers.get('content-type')).toContain('javascript');
});
