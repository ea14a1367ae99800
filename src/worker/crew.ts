import { wrap } from "comlink";
import type { HelperApi } from "../core/helper";
import type { Crew } from "../core/util/crew";

export const crew: Crew<HelperApi> = {
  // Older Safari has no workers within workers.
  cores: typeof Worker === "undefined" ? 1 : navigator.hardwareConcurrency,
  start() {
    const worker = new Worker(new URL("./helper.worker.ts", import.meta.url), { type: "module" });
    const failure = new Promise<never>((_, reject) => worker.addEventListener("error", reject));
    return { api: wrap<HelperApi>(worker), failure, end: () => worker.terminate() };
  },
};
