import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { wholeNumber } from '../settings/kinds.ts';
import { flagValue, parseFlags, UsageError } from './flags.ts';

const USUAL_PORT = 4173;

/** Serves the built site, which lies beside the built command, and returns its address. */
export async function serve(words: readonly string[]): Promise<string> {
  const wanted = flagValue(parseFlags(words, ['port'], false), 'port', wholeNumber(0, 65_535));
  const server = createServer(sirv(fileURLToPath(new URL('../site', import.meta.url)), { etag: true, maxAge: 0 }));
  const listen = (port: number): Promise<unknown> => once(server.listen(port, '127.0.0.1'), 'listening');
  await listen(wanted ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
    if (wanted === undefined) return listen(0);
    throw new UsageError(
      `--port: ${wanted} ${error.code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${error.code})`}. Choose another.`,
    );
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
