// Stores the site's own files, and never a user's. Each version of the site has a cache of its own.
import type { OfflineState, Site, SiteFile } from "../core/util/offline";

const FILES_AT_ONCE = 6;
const PICTURES = "manual/images/";

/** An asset's name holds a hash of its content. Any other file may change under its name. */
const isAsset = (path: string) => path.startsWith("assets/");

/** What stays of a file's address from one version to the next. */
const withoutHash = (url: string) => url.replace(/(\/assets\/.+)-[\w-]{8}(\.\w+)$/, "$1$2");

/** Some hosts, and the sign-in pages of public networks, answer any address with a web page. */
const isTheFile = (path: string, { status, headers }: Response) =>
  status === 200 && (path.endsWith(".html") || !headers.get("Content-Type")?.includes("text/html"));

const bytesOf = (files: readonly SiteFile[]) => files.reduce((sum, { size }) => sum + size, 0);

export function siteCache({ hash, files }: Site, home: string, caches: CacheStorage, load: typeof fetch) {
  const prefix = `graphloom ${home} `;
  const own = prefix + hash;
  // This cache is empty. That it exists says that the user wants everything.
  const choice = `graphloom-keeps-all ${home}`;
  const urlOf = ({ path }: { path: string }) => new URL(path, home).href;
  const byUrl = new Map(files.map((file) => [urlOf(file), file]));

  const storedIn = async (name: string) => (await (await caches.open(name)).keys()).map(({ url }) => url);
  const put = async (url: string, response: Response) => (await caches.open(own)).put(url, response);

  async function missing(among = files): Promise<SiteFile[]> {
    const stored = new Set(await storedIn(own));
    return among.filter((file) => !stored.has(urlOf(file)));
  }

  /** Caches are listed in the order in which they were made, so a version that is being installed is left out. */
  async function earlierCaches(): Promise<string[]> {
    await caches.open(own);
    const names = await caches.keys();
    return names.slice(0, names.indexOf(own)).filter((name) => name.startsWith(prefix));
  }

  async function download(file: SiteFile): Promise<void> {
    const url = urlOf(file);
    const response = isAsset(file.path)
      ? ((await caches.match(url, { ignoreVary: true })) ?? (await load(url)))
      : await load(url, { cache: "no-cache" });
    if (!isTheFile(file.path, response)) throw new Error(`${url} answered with ${response.status}.`);
    await put(url, response);
  }

  const store = async (wanted: SiteFile[]) => void (await Promise.all((await missing(wanted)).map(download)));

  /** The files that take the place of those that an earlier version stored, so that what worked offline still does. */
  async function usedBefore(): Promise<SiteFile[]> {
    const before = new Set((await Promise.all((await earlierCaches()).map(storedIn))).flat().map(withoutHash));
    const used = new Set(files.filter((file) => before.has(withoutHash(urlOf(file)))));
    for (const { needs = [] } of used) for (const path of needs) used.add(byUrl.get(urlOf({ path }))!);
    return [...used];
  }

  return {
    /** It fails unless all is stored. The earlier version then stays, and the next try goes on where this one ended. */
    async install(): Promise<void> {
      const used = await usedBefore();
      await store((await caches.has(choice)) ? files : files.filter((file) => file.isCore || used.includes(file)));
    },

    /** The answer for one of the site's files, or nothing for any other address. `later` is given work to finish. */
    respond(request: Request, later: (work: Promise<unknown>) => void): Promise<Response> | undefined {
      const url = request.url.split(/[?#]/)[0].replace(/\/$/, "/index.html");
      const file = byUrl.get(url);
      // A tab that was opened before this version came still asks for the assets of its own.
      const isHashed = url.startsWith(`${home}assets/`);
      if (request.method !== "GET" || !(file || isHashed)) return undefined;
      return (async () => {
        const stored = await caches.match(url, { ignoreVary: true, ...(!isHashed && { cacheName: own }) });
        if (stored && isHashed) return stored;
        const response = await load(request).catch(() => undefined);
        // A new response, because a page may not be answered by one that came through a redirect.
        if (!response) return stored ? new Response(stored.body, stored) : Response.error();
        const meanwhile = (work: Promise<unknown>) => later(work.catch(() => {}));
        if (file && !stored && isTheFile(file.path, response)) meanwhile(put(url, response.clone()));
        // Whoever opens the manual once has all its pictures offline.
        if (request.mode === "navigate" && file?.path.startsWith("manual/"))
          meanwhile(store(files.filter(({ path }) => path.startsWith(PICTURES))));
        return response;
      })();
    },

    /** Earlier versions are deleted when the only open tab has loaded this one. */
    async report(loaded: readonly string[], isOnlyTab: boolean): Promise<void> {
      const assets = loaded.filter((url) => url.startsWith(`${home}assets/`));
      const used = assets.flatMap((url) => byUrl.get(url) ?? []);
      // A file that is named here may be one that failed to load.
      await store(used).catch(() => {});
      if (isOnlyTab && used.length > 0 && used.length === assets.length)
        for (const name of await earlierCaches()) await caches.delete(name);
    },

    choose: (keepsAll: boolean): Promise<unknown> => (keepsAll ? caches.open(choice) : caches.delete(choice)),

    downloadSome: async () => store((await missing()).slice(0, FILES_AT_ONCE)),

    async remove(): Promise<void> {
      await caches.delete(choice);
      const cache = await caches.open(own);
      for (const file of files) if (!file.isCore) await cache.delete(urlOf(file), { ignoreVary: true });
    },

    state: async (): Promise<OfflineState> => ({
      keepsAll: await caches.has(choice),
      total: bytesOf(files),
      missing: bytesOf(await missing()),
    }),
  };
}
