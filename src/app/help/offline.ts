// The page's side of working offline: it starts the service worker, and has it store everything if the user asks.
import { create } from "zustand";
import { LOADED_CHANNEL, watchLoading, type OfflineRequest, type OfflineState } from "../../core/util/offline";

interface Offline {
  /** Unknown until the service worker has stored the core. */
  stored?: OfflineState;
  failure?: OfflineState["failure"];
  isDownloading?: boolean;
}

export const useOffline = create<Offline>(() => ({}));

/** With no service worker, as over plain HTTP, the app works all the same while it is online. */
export const canWorkOffline = () => import.meta.env.PROD && "serviceWorker" in navigator;

const reaches = (worker: ServiceWorker, states: ServiceWorkerState[]) =>
  new Promise<void>((resolve) => {
    const check = () => states.includes(worker.state) && resolve();
    worker.addEventListener("statechange", check);
    check();
  });

async function activeWorker(): Promise<ServiceWorker> {
  const known = await navigator.serviceWorker.getRegistration();
  if (known?.active && known.scope === new URL(".", document.baseURI).href) return known.active;
  const { installing, waiting, active } = await navigator.serviceWorker.register("offline.js");
  const worker = (active ?? waiting ?? installing)!;
  await reaches(worker, ["activated", "redundant"]);
  if (worker.state === "redundant") throw new Error("The service worker could not be installed.");
  return worker;
}

async function send(request: OfflineRequest): Promise<OfflineState | undefined> {
  const worker = await activeWorker();
  const { port1, port2 } = new MessageChannel();
  const reply = new Promise<MessageEvent<OfflineState | undefined>>((resolve) => (port1.onmessage = resolve));
  worker.postMessage(request, [port2]);
  // A newer version may take this one's place before it answers.
  const message = await Promise.race([reply, reaches(worker, ["redundant"])]);
  port1.close();
  return message ? message.data : send(request);
}

/** Resolves to whether it was done. */
async function ask(request: OfflineRequest): Promise<boolean> {
  const stored = await send(request).catch(() => undefined);
  const failure = stored ? stored.failure : "network";
  useOffline.setState((before) => ({
    stored: stored ?? before.stored,
    // A failed download stays on show while reports come and go.
    failure: request.kind === "report" && before.stored ? before.failure : failure,
  }));
  return !failure;
}

const hasMoreToFetch = ({ stored }: Offline) => stored !== undefined && stored.keepsAll && stored.missing > 0;

async function downloadTheRest(): Promise<void> {
  if (useOffline.getState().isDownloading || !hasMoreToFetch(useOffline.getState())) return;
  useOffline.setState({ isDownloading: true });
  while (hasMoreToFetch(useOffline.getState())) if (!(await ask({ kind: "download" }))) break;
  useOffline.setState({ isDownloading: false });
}

export async function keepEverything(): Promise<void> {
  // Without this a browser may drop the files when its disk runs low.
  void navigator.storage?.persist?.().catch(() => {});
  if (await ask({ kind: "choose", keepsAll: true })) await downloadTheRest();
}

export const stopDownloading = () => ask({ kind: "choose", keepsAll: false });

export const removeDownload = () => ask({ kind: "remove" });

export function startOffline(): void {
  if (!canWorkOffline()) return;
  const loaded = new Set<string>();
  // A download that was cut short goes on.
  const report = () => void ask({ kind: "report", loaded: [...loaded] }).then(downloadTheRest);
  const hear = (addresses: string[]) => {
    for (const address of addresses) loaded.add(address);
    if (document.readyState === "complete") report();
  };
  watchLoading(hear);
  new BroadcastChannel(LOADED_CHANNEL).onmessage = ({ data }: MessageEvent<string[]>) => hear(data);
  navigator.serviceWorker.addEventListener("controllerchange", report);
  addEventListener("online", report);
  addEventListener("load", report);
}
