import { wrap } from "comlink";
import type { Crew, HelperApi } from "../core/text/keywords/helper";

export const crew: Crew = {
  // Older Safari has no workers within workers.
  cores: typeof Worker === "undefined" ? 1 : navigator.hardwareConcurrency,
  start() {
    const worker = new Worker(new URL("./keywords.worker.ts", import.meta.url), { type: "module" });
    const failure = new Promise<never>((_, reject) => worker.addEventListener("error", reject));
    return { api: wrap<HelperApi>(worker), failure, end: () => worker.terminate() };
  },
};
