/** npm run bench -- [--peer path/to/domino.js] [--only engine|page] */
import { createRequire } from 'node:module';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchOptions } from '../support/chromium.ts';
import { startServer } from '../support/command.ts';
import { benchEngine } from './engine.ts';
import { benchDrag, benchFrames, benchLargest, benchLongTasks, benchScript } from './page.ts';
import { heading } from './report.ts';

const { peer, only } = parseArgs({ options: { peer: { type: 'string' }, only: { type: 'string' } } }).values;

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}\n`);
heading();
if (only !== 'page') await benchEngine(peer);
if (only !== 'engine') {
  const { address, stop } = await startServer();
  // Playwright cannot be bundled.
  const { chromium } = createRequire(import.meta.url)('@playwright/test');
  try {
    for (const bench of [benchFrames, benchLongTasks, benchDrag, benchLargest, benchScript]) {
      const browser = await chromium.launch(await launchOptions());
      const open = async (query, script) => {
        const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
        if (script) await page.addInitScript(script);
        await page.goto(`${address}?${query}`);
        return page;
      };
      await bench(open, browser).finally(() => browser.close());
    }
  } finally {
    stop();
  }
}
