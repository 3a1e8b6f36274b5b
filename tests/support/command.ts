/** Runs the built `interlace` command. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';

export const COMMAND = resolve('dist/cli/main.js');

/** The command needs no environment, and Node starts faster without one that names certificates. */
export const interlace = (...words) =>
  spawnSync(process.execPath, [COMMAND, ...words], { encoding: 'utf8', maxBuffer: 2 ** 28, env: {} });

/** The command-line flags equivalent to a query string. */
export const flagsOf = (query) => [...new URLSearchParams(query)].map(([name, value]) => `--${name}=${value}`);

export const sampleFor = (query) => JSON.parse(interlace('sample', ...flagsOf(query)).stdout);

export async function startServer(command = COMMAND) {
  const server = spawn(process.execPath, [command, '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [line] = await once(server.stdout, 'data');
  return { address: /http:\S+/.exec(String(line))[0], stop: () => server.kill() };
}

/** The bytes that the command writes. */
export const outputOf = (...words) =>
  spawnSync(process.execPath, [COMMAND, ...words], { maxBuffer: 2 ** 28, env: {} }).stdout;
