/**
 * Keeps every file of one build, so that a page goes on without the network and after a redeploy. Workbox's precache
 * would serve the old build until all its tabs are closed, or else delete the files that those tabs still need.
 */

/** tools/offline.ts fills this in. The paths are relative to the site's folder. */
declare const BUILD: { readonly version: string; readonly files: readonly string[] };

interface WorkerEvent extends Event {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

/** The DOM's types lack a service worker's globals, and TypeScript cannot load both sets. */
const worker = self as unknown as {
  readonly registration: { readonly scope: string };
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

/** A network that takes longer than this for the page counts as gone. */
const PATIENCE_MS = 3000;

const { scope } = worker.registration;
/** A page holds a lock that has the name of its build's cache. */
const CACHE_PREFIX = `interlace ${scope} `;
const CACHE_NAME = CACHE_PREFIX + BUILD.version;

/** The names in `assets` hold a hash of the content, so those files never change. */
const isImmutable = (path: string): boolean => path.startsWith('assets/');

async function keepFiles(): Promise<void> {
  const cache = await caches.open(CACHE_NAME);
  await cache.addAll(
    BUILD.files.map((path) => new Request(path, { cache: isImmutable(path) ? 'default' : 'no-cache' })),
  );
  await worker.skipWaiting();
}

async function dropUnusedBuilds(): Promise<void> {
  const { held = [] } = await navigator.locks.query();
  const inUse = [CACHE_NAME, ...held.map(({ name }) => name)];
  const unused = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && !inUse.includes(name));
  await Promise.all(unused.map((name) => caches.delete(name)));
}

async function cacheFirst(request: Request): Promise<Response> {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

async function networkFirst(request: Request, path: string): Promise<Response> {
  const fresh = fetch(request, { cache: 'no-cache' });
  const timeout = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const response = await Promise.race([fresh.catch(() => undefined), timeout]);
  if (response && response.status < 500) return response;
  const kept = await caches.match(path, { cacheName: CACHE_NAME, ignoreVary: true });
  // A copy, because a response that came by a redirect may not answer a navigation.
  return kept ? new Response(kept.body, kept) : fresh;
}

worker.addEventListener('install', (event) => event.waitUntil(keepFiles()));
worker.addEventListener('activate', (event) =>
  event.waitUntil(Promise.all([worker.clients.claim(), dropUnusedBuilds()])),
);
// A page that was loaded by a forced reload asks to be served.
worker.addEventListener('message', (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener('fetch', (event) => {
  const { request } = event;
  const url = new URL(request.url);
  const address = url.origin + url.pathname;
  if (request.method !== 'GET' || !address.startsWith(scope)) return;
  const path = address.slice(scope.length) || 'index.html';
  // Other pages in the same folder are left alone.
  if (isImmutable(path)) event.respondWith(cacheFirst(request));
  else if (BUILD.files.includes(path)) event.respondWith(networkFirst(request, path));
});

export {};
