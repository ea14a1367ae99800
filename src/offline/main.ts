// The service worker. It keeps the app's own files, and never a user's, so that the app opens with no network.
declare const self: ServiceWorkerGlobalScope;
declare const SITE: { hash: string; files: string[]; onDemand: string[] };

const { hash, files, onDemand } = SITE;
const home = self.registration.scope;
const PREFIX = `graphloom ${home} `;
const urlOf = (file: string) => new URL(file, home).href;
const own = new Set(files.map(urlOf));
/** These are kept from their first use, and not fetched beforehand. */
const late = new Set(onDemand.map(urlOf));

async function keepFiles(): Promise<void> {
  const cache = await caches.open(PREFIX + hash);
  await cache.addAll([...own].filter((url) => !late.has(url)).map((url) => new Request(url, { cache: "no-cache" })));
}

/** A new version becomes active only when the old one's tabs have closed, so none of them loses its files. */
async function takeOver(): Promise<void> {
  for (const name of await caches.keys())
    if (name.startsWith(PREFIX) && name !== PREFIX + hash) await caches.delete(name);
  await self.clients.claim();
}

async function fetchAndKeep(request: Request, url: string): Promise<Response> {
  const [response, cache] = [await fetch(request), await caches.open(PREFIX + hash)];
  // A full cache is no reason to withhold the file.
  if (response.ok) await cache.put(url, response.clone()).catch(() => {});
  return response;
}

async function respond(request: Request, url: string): Promise<Response> {
  const kept = await caches.match(url, { cacheName: PREFIX + hash, ignoreVary: true });
  // An asset's name holds its hash. Any other file may have changed.
  if (kept && url.startsWith(`${home}assets/`)) return kept;
  if (late.has(url)) return fetchAndKeep(request, url);
  // A new response, because a page may not be answered by one that came through a redirect.
  return fetch(request).catch(() => (kept ? new Response(kept.body, kept) : Response.error()));
}

self.addEventListener("install", (event) => event.waitUntil(keepFiles()));
self.addEventListener("activate", (event) => event.waitUntil(takeOver()));
self.addEventListener("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  const url = address === home ? `${home}index.html` : address;
  if (event.request.method === "GET" && own.has(url)) event.respondWith(respond(event.request, url));
});

export {};
