/** The other sampler that the benchmark runs beside ours. */
import { readFileSync } from 'node:fs';

/** The peer is an Emscripten script, which takes its settings from a variable named Module. */
export async function loadPeer(path) {
  const peer = {};
  await new Promise((ready) =>
    new Function('Module', readFileSync(path, 'utf8'))(Object.assign(peer, { onRuntimeInitialized: ready })),
  );
  return async (size) => {
    const result = await peer.ccall('simulateAztec', 'number', Array(10).fill('number'), [size, ...Array(9).fill(1)], {
      async: true,
    });
    if (!peer.UTF8ToString(result, 1).startsWith('['))
      throw new Error(`The peer failed: ${peer.UTF8ToString(result, 200)}`);
    peer.ccall('freeString', null, ['number'], [result]);
  };
}
