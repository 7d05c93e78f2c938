/**
 * Keeps the site for use offline. The page comes from the host whenever that answers, so a reload
 * brings the newest build. Each build has a cache of its own, and an old one stays while a tab may
 * still want its scripts. So an update neither waits for open tabs nor asks anything of them.
 */

interface Lasting {
  waitUntil(work: Promise<unknown>): void;
}

interface Fetching extends Lasting {
  readonly request: Request;
  readonly resultingClientId: string;
  respondWith(response: Promise<Response>): void;
}

/** TypeScript's own description of this scope cannot be loaded beside that of the page. */
declare const self: {
  /** The build's files, which vite-plugin-pwa writes in this place. */
  readonly __WB_MANIFEST: readonly { url: string; revision: string | null }[];
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<{ id: string; url: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate', listener: (event: Lasting) => void): void;
  addEventListener(type: 'fetch', listener: (event: Fetching) => void): void;
};

const MANIFEST = self.__WB_MANIFEST;
const ROOT = self.registration.scope;
const PAGE = `${ROOT}index.html`;
const FILES = new Set(MANIFEST.map(({ url }) => new URL(url, ROOT).href));
/** Caches belong to the origin, which may have several copies of the site. */
const PREFIX = `synthscope ${ROOT} `;
/** The page names the first script by its hash, and that names the others, so it stands for the build. */
const CACHE = PREFIX + MANIFEST.find(({ url }) => url === 'index.html')?.revision;

/** Few enough to leave the connection to the page. */
const PARALLEL_DOWNLOADS = 4;
const HOST_PATIENCE_MS = 3000;

/** An asset's name changes with its content, so a copy from any build will do. */
const isAsset = (url: string): boolean => url.startsWith(`${ROOT}assets/`);
const isKeptOnceUsed = (url: string): boolean =>
  url.startsWith(`${ROOT}assets/yosys-`) && url.endsWith('.wasm');
const isPage = (url: string): boolean => [ROOT, PAGE].includes(url.split(/[?#]/)[0]);

/** Some hosts answer for a missing file with a page, and call that success. */
function isFile({ status, headers }: Response): boolean {
  return status === 200 && !headers.get('content-type')?.includes('text/html');
}

/** Fails if the host is half-way through an upload. The browser tries again at the next visit. */
async function download(url: string): Promise<Response> {
  const response = await fetch(url, { cache: isAsset(url) ? 'default' : 'no-cache' });
  if (url === PAGE && response.ok) {
    const text = await response.text();
    const named = text.match(/(?<=\.\/)assets\/[\w.-]+/g);
    // Made anew, since a navigation refuses an answer that was redirected.
    if (named?.every((path) => FILES.has(ROOT + path))) return new Response(text, response);
  } else if (isFile(response)) return response;
  throw new Error(`The host does not have ${url} of this build.`);
}

async function storeBuild(): Promise<void> {
  const cache = await caches.open(CACHE);
  const waiting = FILES.values();
  const work = async (): Promise<void> => {
    for (const url of waiting) {
      const copy = isAsset(url) ? await caches.match(url, { ignoreVary: true }) : undefined;
      if (copy || !isKeptOnceUsed(url)) await cache.put(url, copy ?? (await download(url)));
    }
  };
  await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, work));
  await self.skipWaiting();
}

/** Only a tab that opens when there is no other can tell that no older build is running. */
async function dropOtherBuilds(opening: string): Promise<void> {
  const names = await caches.keys();
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  const { installing, waiting } = self.registration;
  if (installing || waiting || tabs.some(({ id, url }) => id !== opening && isPage(url))) return;
  const others = names.filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
}

async function hostFirst(request: Request, url: string): Promise<Response> {
  const fetching = fetch(request, { cache: 'no-cache' });
  const answer = await Promise.race([
    fetching.catch(() => undefined),
    new Promise<undefined>((resolve) => setTimeout(resolve, HOST_PATIENCE_MS)),
  ]);
  if (answer && answer.status < 500) return answer;
  return (await caches.match(url, { cacheName: CACHE, ignoreVary: true })) ?? fetching;
}

async function cacheFirst(event: Fetching): Promise<Response> {
  const { url } = event.request;
  const copy = await caches.match(url, { ignoreVary: true });
  if (copy) return copy;
  const response = await fetch(event.request);
  if (FILES.has(url) && isFile(response)) {
    const second = response.clone();
    event.waitUntil(caches.open(CACHE).then((cache) => cache.put(url, second)));
  }
  return response;
}

self.addEventListener('install', (event) => event.waitUntil(storeBuild()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
// Other pages and files in the site's folder are left alone.
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET') return;
  if (isAsset(request.url)) event.respondWith(cacheFirst(event));
  else if (isPage(request.url)) {
    event.respondWith(hostFirst(request, PAGE));
    if (event.resultingClientId) event.waitUntil(dropOtherBuilds(event.resultingClientId));
  } else if (FILES.has(request.url)) event.respondWith(hostFirst(request, request.url));
});

export {};
