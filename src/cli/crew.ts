import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { wrap } from "comlink";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";
import type { HelperApi } from "../core/helper";
import type { Crew } from "../core/util/crew";

/** Built beside the program. Under a name, the bundler does not take it for an asset. */
const HELPER = "./helper.js";

export const crew: Crew<HelperApi> = {
  cores: availableParallelism(),
  start() {
    const worker = new Worker(new URL(HELPER, import.meta.url));
    const failure = new Promise<never>((_, reject) => worker.on("error", reject).on("exit", reject));
    return { api: wrap<HelperApi>(nodeEndpoint(worker)), failure, end: () => void worker.terminate() };
  },
};
