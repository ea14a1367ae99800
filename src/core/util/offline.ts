// What the build, the page and the service worker tell each other about the site's own files.

export interface SiteFile {
  path: string;
  size: number;
  /** It is stored at the first visit. Any other file is stored when it is used, or when the user asks for everything. */
  isCore?: boolean;
  /** The files that it cannot run without. */
  needs?: string[];
}

export interface Site {
  hash: string;
  files: SiteFile[];
}

export type OfflineRequest =
  /** The addresses that a page and its workers have loaded, perhaps before there was a service worker to see them. */
  | { kind: "report"; loaded: string[] }
  | { kind: "choose"; keepsAll: boolean }
  /** Stores a few of the missing files. */
  | { kind: "download" }
  /** Removes all but the core. */
  | { kind: "remove" };

export interface OfflineState {
  /** The user has asked for everything, in this version and in later ones. */
  keepsAll: boolean;
  /** In bytes. */
  total: number;
  missing: number;
  failure?: "network" | "space";
}

/** The broadcast channel on which a worker names the files that it has loaded. */
export const LOADED_CHANNEL = "graphloom-loaded";

/** Hears the addresses of the scripts and fonts that this page or worker has loaded, and of those that it loads later. */
export function watchLoading(hear: (addresses: string[]) => void): void {
  new PerformanceObserver((list) => {
    const addresses = list.getEntries().flatMap(({ name }) => (name.includes("/assets/") ? name : []));
    if (addresses.length > 0) hear(addresses);
  }).observe({ type: "resource", buffered: true });
}
