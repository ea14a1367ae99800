// The service worker. It lets the app open with no network.
import type { OfflineRequest, OfflineState, Site } from "../core/util/offline";
import { siteCache } from "./site-cache";

declare const self: ServiceWorkerGlobalScope;
declare const SITE: Site;

const home = self.registration.scope;
const site = siteCache(SITE, home, caches, fetch);

async function act(request: OfflineRequest): Promise<unknown> {
  if (request.kind === "choose") return site.choose(request.keepsAll);
  if (request.kind === "download") return site.downloadSome();
  if (request.kind === "remove") return site.remove();
  const tabs = (await self.clients.matchAll({ includeUncontrolled: true })).filter(({ url }) => url.startsWith(home));
  return site.report(request.loaded, tabs.length === 1);
}

async function answer(request: OfflineRequest): Promise<OfflineState> {
  const failure = await act(request).then(
    () => undefined,
    (error: Error) => (error.name === "QuotaExceededError" ? "space" : "network"),
  );
  return { ...(await site.state()), failure };
}

// A new version takes over at once. The files of the earlier one stay for as long as a tab may need them.
self.addEventListener("install", (event) => event.waitUntil(site.install().then(() => self.skipWaiting())));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("fetch", (event) => {
  const response = site.respond(event.request, (work) => event.waitUntil(work));
  if (response) event.respondWith(response);
});
self.addEventListener("message", (event) =>
  event.waitUntil(
    answer(event.data as OfflineRequest)
      .catch(() => undefined)
      .then((state) => event.ports[0].postMessage(state)),
  ),
);
