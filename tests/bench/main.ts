/**
 * npm run bench -- [--only PART] [--peer FILE] [--table-peer FILE] [--hexagon-peer FILE]
 *   [--domino-peer FILE] [--lozenge-peer FILE]
 * `PARTS` lists the parts, and docs/performance.md names the peers' files.
 */

import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { startServer } from '../support/command.ts';
import { benchArrays } from './arrays.ts';
import { inNewBrowser } from './browser.ts';
import { benchCommand } from './command.ts';
import { benchContinuous } from './continuous.ts';
import { benchEngine } from './engine.ts';
import {
  benchIsolation,
  benchLargeRandom,
  benchLargest,
  benchLargestBoard,
  benchLargestGrowth,
  benchLargestHexagon,
  benchLargestSurface,
  benchLargestTable,
} from './largest.ts';
import {
  benchDrag,
  benchFrames,
  benchLongTasks,
  benchLoopFrames,
  benchScript,
  benchSurfaceFrames,
  benchVectorExport,
} from './page.ts';
import { loadHexagonPeer, loadPeer, loadRegionPeer, loadTablePeer } from './peer.ts';
import { benchPolygon } from './polygon.ts';
import { benchRegions, benchStroke } from './regions.ts';
import { heading } from './report.ts';
import { benchContinuousDrag, benchSmoothness } from './smoothness.ts';
import { benchChart, benchMeasuring } from './statistics.ts';
import { benchChoosing, benchUnfolding } from './teaching.ts';
import { benchThreads } from './threads.ts';
import { benchCurves, benchWeights } from './weights.ts';

const IN_BROWSER = {
  page: [benchFrames, benchLongTasks, benchVectorExport, benchDrag, benchLargest, benchScript],
  isolation: [benchIsolation],
  tables: [benchLargestTable, benchLargeRandom],
  hexagon: [benchLargestHexagon],
  clocks: [benchLargestGrowth],
  editor: [benchStroke],
  board: [benchLargestBoard],
  motion: [benchSmoothness, benchContinuousDrag],
  surface: [benchSurfaceFrames, benchLargestSurface],
  loops: [benchLoopFrames],
  statistics: [benchMeasuring, benchChart],
  teaching: [benchUnfolding, benchChoosing],
};
const PARTS = [
  'engine',
  'threads',
  'weights',
  'curves',
  'continuous',
  'polygon',
  'regions',
  'command',
  'arrays',
  ...Object.keys(IN_BROWSER),
];

const flags = parseArgs({
  options: {
    peer: { type: 'string' },
    'table-peer': { type: 'string' },
    'hexagon-peer': { type: 'string' },
    'domino-peer': { type: 'string' },
    'lozenge-peer': { type: 'string' },
    only: { type: 'string' },
  },
}).values;
const parts = PARTS.filter((part) => part === (flags.only ?? part));
if (parts.length === 0) throw new Error(`--only takes one of ${PARTS.join(', ')}.`);
const peer = flags.peer && (await loadPeer(flags.peer));

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}\n`);
heading();
if (parts.includes('engine')) await benchEngine(peer);
if (parts.includes('threads')) await benchThreads(peer);
if (parts.includes('curves')) await benchCurves();
if (parts.includes('continuous')) await benchContinuous();
if (parts.includes('weights'))
  await benchWeights(peer, flags['table-peer'] && (await loadTablePeer(flags['table-peer'])));
if (parts.includes('polygon'))
  await benchPolygon(flags['hexagon-peer'] && (await loadHexagonPeer(flags['hexagon-peer'])));
if (parts.includes('regions'))
  await benchRegions(
    flags['domino-peer'] && (await loadRegionPeer(flags['domino-peer'], 'initFromVertices')),
    flags['lozenge-peer'] && (await loadRegionPeer(flags['lozenge-peer'], 'initFromTriangles')),
  );
if (parts.includes('command')) await benchCommand(peer);
if (parts.includes('arrays')) benchArrays();
const browserBenches = parts.flatMap((part) => IN_BROWSER[part] ?? []);
if (browserBenches.length > 0) {
  const { address, stop } = await startServer();
  try {
    for (const bench of browserBenches) {
      await inNewBrowser(address, bench);
    }
  } finally {
    stop();
  }
}
