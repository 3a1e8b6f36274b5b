/** Makes the loaded page independent of the network. `data-offline` on the root element says when that is done. */

import { buildFacts } from './state/build.ts';

function activated(worker: ServiceWorker | null): Promise<void> {
  return new Promise((resolve, reject) => {
    if (worker?.state === 'activated') resolve();
    worker?.addEventListener('statechange', () => {
      if (worker.state === 'activated') resolve();
      if (worker.state === 'redundant') reject(new Error('The files could not be kept.'));
    });
  });
}

async function keepInServiceWorker(version: string): Promise<void> {
  const { serviceWorker, locks } = navigator;
  // The lock lasts as long as the page, and keeps a newer build from deleting this one's files.
  locks
    .request(`interlace ${new URL('.', location.href)} ${version}`, { mode: 'shared' }, () => new Promise(() => {}))
    .catch(() => {});
  const registration = await serviceWorker.register('service-worker.js');
  // After a redeploy, the worker that is active holds the build before this one.
  if (registration.active && !registration.installing) await registration.update().catch(() => {});
  await activated(registration.installing ?? registration.waiting ?? registration.active);
  if (serviceWorker.controller) return;
  registration.active?.postMessage('claim');
  await new Promise((resolve) => serviceWorker.addEventListener('controllerchange', resolve));
}

/**
 * A site without HTTPS has no service worker. There the page holds its scripts and fonts until it is closed, and a
 * worker that cannot be loaded runs in the page.
 */
async function keepInPage(chunks: readonly string[]): Promise<void> {
  const scripts = chunks.map(
    (href) =>
      new Promise((resolve, reject) =>
        document.head.append(
          Object.assign(document.createElement('link'), {
            rel: 'modulepreload',
            href,
            onload: resolve,
            onerror: reject,
          }),
        ),
      ),
  );
  await Promise.all([...scripts, ...[...document.fonts].map((font) => font.load())]);
}

export async function keepForOffline(): Promise<void> {
  const build = buildFacts();
  // The classic script holds all the code already.
  if (!build || import.meta.env.MODE === 'classic') return;
  try {
    await keepInServiceWorker(build.version).catch(() => keepInPage(build.chunks));
    document.documentElement.dataset.offline = 'ready';
  } catch {
    // The network is gone already. A part that cannot be loaded says so when it is needed.
  }
}
