// What the service worker stores, over visits and versions.
import { beforeEach, expect, test } from "vitest";
import { siteCache } from "../../src/offline/site-cache";

const HOME = "https://example.org/loom/";

/** A site whose readers' names change with its version, and whose font's name does not. */
const siteOf = (version) => ({
  hash: version,
  files: [
    { path: "index.html", size: 1, isCore: true },
    { path: `assets/index-0000000${version}.js`, size: 1, isCore: true },
    { path: "assets/font-00000000.woff2", size: 1, isCore: true },
    { path: `assets/xlsx-0000000${version}.js`, size: 10, needs: [`assets/zip${version}-00000000.js`] },
    { path: `assets/zip${version}-00000000.js`, size: 10 },
    { path: `assets/pdf-0000000${version}.js`, size: 100 },
    { path: "manual/index.html", size: 1, isCore: true },
    { path: "manual/images/map.png", size: 1000 },
  ],
});

let stores, fetched, server;
beforeEach(() => {
  [stores, fetched, server] = [new Map(), [], (path) => new Response(path)];
});

const caches = {
  has: async (name) => stores.has(name),
  keys: async () => [...stores.keys()],
  delete: async (name) => stores.delete(name),
  match: async (url, { cacheName }) =>
    [...stores]
      .find(([name, store]) => name === (cacheName ?? name) && store.has(url))?.[1]
      .get(url)
      .clone(),
  async open(name) {
    const store = stores.get(name) ?? stores.set(name, new Map()).get(name);
    return {
      keys: async () => Array.from(store.keys(), (url) => ({ url })),
      put: async (url, response) => store.set(url, response),
      delete: async (url) => store.delete(url),
    };
  },
};

async function network(request) {
  const path = (request.url ?? request).slice(HOME.length);
  fetched.push(path);
  return server(path);
}

const goOffline = () => (server = () => Promise.reject(new TypeError("Failed to fetch")));

async function install(version) {
  const site = siteCache(siteOf(version), HOME, caches, network);
  await site.install();
  return site;
}

/** Whether a page's request succeeds. */
async function gets(site, path, mode) {
  const work = [];
  const response = await site.respond({ url: HOME + path, method: "GET", mode }, (more) => work.push(more));
  await Promise.all(work);
  return response.ok;
}

test("a first visit fetches the core, and a reader is stored when it is used", async () => {
  const site = await install("1");
  expect(fetched.sort()).toEqual([
    "assets/font-00000000.woff2",
    "assets/index-00000001.js",
    "index.html",
    "manual/index.html",
  ]);
  await gets(site, "assets/xlsx-00000001.js");
  goOffline();
  expect(await gets(site, "#project=1")).toBe(true);
  expect(await gets(site, "assets/xlsx-00000001.js")).toBe(true);
  expect(await gets(site, "assets/pdf-00000001.js")).toBe(false);
});

test("a user's file is never stored, nor a web page that a host sends in place of a script", async () => {
  const site = await install("1");
  expect(site.respond({ url: `${HOME}given/0`, method: "GET" })).toBeUndefined();
  const before = await site.state();
  await site.report([`${HOME}given/0`, `${HOME}assets/mine.csv`], true);
  server = () => new Response("Sign in", { headers: { "Content-Type": "text/html" } });
  await gets(site, "assets/pdf-00000001.js");
  expect(await site.state()).toEqual(before);
});

test("what was loaded before the service worker started is stored, and so are the pictures of an opened manual", async () => {
  const site = await install("1");
  await site.report([`${HOME}assets/pdf-00000001.js`], true);
  await gets(site, "manual/index.html", "navigate");
  expect((await site.state()).missing).toBe(20);
});

test("a new version fetches the readers that were used, with what they now need, and nothing that is unchanged", async () => {
  await gets(await install("1"), "assets/xlsx-00000001.js");
  fetched = [];
  await install("2");
  expect(fetched.filter((path) => path.startsWith("assets/"))).toEqual([
    "assets/index-00000002.js",
    "assets/xlsx-00000002.js",
    "assets/zip2-00000000.js",
  ]);
});

test("the choice of everything holds in a new version, until it is taken back", async () => {
  await (await install("1")).choose(true);
  const second = await install("2");
  expect(await second.state()).toEqual({ keepsAll: true, total: 1124, missing: 0 });
  await second.report([`${HOME}assets/index-00000002.js`], true);
  await second.remove();
  expect(await (await install("3")).state()).toEqual({ keepsAll: false, total: 1124, missing: 1120 });
});

test("a version that cannot be fetched whole is not installed", async () => {
  await install("1");
  server = (path) => new Response(path, { status: path.startsWith("assets/index") ? 404 : 200 });
  await expect(install("2")).rejects.toThrow("404");
});

test("an earlier version's files stay until the only tab has loaded the new one", async () => {
  await install("1");
  const site = await install("2");
  const [older, newer] = ["assets/index-00000001.js", "assets/index-00000002.js"];
  goOffline();
  await site.report([HOME + older, `${HOME}assets/font-00000000.woff2`], true);
  await site.report([HOME + newer], false);
  expect(await gets(site, older)).toBe(true);
  await site.report([HOME + newer], true);
  expect(await gets(site, older)).toBe(false);
});
