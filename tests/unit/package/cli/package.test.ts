import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { sampleFor, startServer } from '../../../support/command.ts';

describe('the packed tarball, installed in an empty folder,', () => {
  let folder = '';
  const run = (line, cwd = folder) => execSync(line, { cwd, encoding: 'utf8', stdio: 'pipe' });
  const write = (name, text) => writeFileSync(join(folder, name), text);

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'interlace-'));
    // Packing the checkout itself would build it again while other tests use the build.
    const copy = join(folder, 'copy');
    cpSync('dist', join(copy, 'dist'), { recursive: true });
    write('copy/package.json', JSON.stringify({ ...JSON.parse(readFileSync('package.json', 'utf8')), scripts: {} }));
    const [{ filename }] = JSON.parse(run('npm pack --json --pack-destination ..', copy));
    write('package.json', '{"type":"module"}');
    run(`npm install --offline ./${filename}`);
  }, 120_000);
  afterAll(() => rmSync(folder, { recursive: true }));

  test('draws samples and serves the app', async () => {
    expect(JSON.parse(run('npm exec --offline -- interlace sample --size 5 --seed p'))).toEqual(
      sampleFor('size=5&seed=p'),
    );
    const { address, stop } = await startServer(join(folder, 'node_modules/interlace-tilings/dist/cli/main.js'));
    onTestFinished(stop);
    const script = /src="\.\/(assets\/[^"]+\.js)"/.exec(await (await fetch(address)).text())[1];
    expect((await fetch(address + script)).headers.get('content-type')).toContain('javascript');
  });

  test('starts a thread of its own script for one large sample', () => {
    const command = 'node_modules/interlace-tilings/dist/cli/main.js';
    const line = 'sample --size 2000 --a 0.7 --seed p --format summary';
    // A thread stores its progress at the end of each task.
    write(
      'spy.cjs',
      `const { store } = Atomics;
      if (!require('node:worker_threads').isMainThread)
        Atomics.store = (...parts) => { require('node:fs').writeFileSync('assisted', ''); return store(...parts); };`,
    );
    expect(run(`node -r ./spy.cjs ${command} ${line} --jobs 2`)).toBe(run(`node ${command} ${line}`));
    expect(existsSync(join(folder, 'assisted'))).toBe(availableParallelism() > 1);
  });

  const PROGRAM = `
    import * as library from 'interlace-tilings';
    const drawn = library.sample({ size: 5, seed: 'p' });
    const parts = [Object.keys(library).sort(), drawn, drawn.svg().slice(0, 4), [...library.probabilities({ size: 1 }).probability]];
    console.log(JSON.stringify(parts));`;
  const expected = () => [
    ['figure', 'measure', 'npz', 'probabilities', 'sample', 'theory'],
    sampleFor('size=5&seed=p'),
    '<svg',
    [0.5, 0.5, 0.5, 0.5],
  ];

  test('is a library in Node', () => {
    write('program.js', PROGRAM);
    expect(JSON.parse(run('node program.js'))).toEqual(expected());
  });

  test('is a library through a bundler, and needs neither Node nor a DOM', async () => {
    write('program.js', PROGRAM);
    const lib = { entry: 'program.js', formats: ['iife'], name: 'program' };
    const [{ output }] = await build({
      root: folder,
      configFile: false,
      logLevel: 'silent',
      build: { write: false, lib },
    });
    const lines = [];
    runInNewContext(output[0].code, {
      TextEncoder,
      URLSearchParams,
      crypto,
      console: { log: (line) => lines.push(JSON.parse(line)) },
    });
    expect(lines).toEqual([expected()]);
    expect(output[0].code).not.toMatch(/react|pixi/i);
  });

  test('has type declarations that stand alone, and that the example in the docs passes', () => {
    const [, example] = /```js\n([^`]+)```/.exec(readFileSync('docs/scripting.md', 'utf8'));
    write('example.js', example);
    write(
      'typed.ts',
      `declare const console: { log(...parts: unknown[]): void };\n${example}\n// @ts-expect-error\nsample({ sise: 3 });\n`,
    );
    const options = '--noEmit --strict --module nodenext --lib es2023';
    expect(run(`node "${resolve('node_modules/typescript/bin/tsc')}" ${options} typed.ts`)).toBe('');
    expect(run('node example.js')).toContain('<svg');
  });
});
