import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { wrap } from "comlink";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";
import type { WorkerTasks } from "../core/worker-tasks";
import type { WorkerFactory } from "../core/util/worker-pool";

/** It is built beside the program. The bundler would treat a literal in `new URL` as an asset. */
const SCRIPT = "./pool-worker.js";

export const workers: WorkerFactory<WorkerTasks> = {
  cores: availableParallelism(),
  start() {
    const worker = new Worker(new URL(SCRIPT, import.meta.url));
    const failure = new Promise<never>((_, reject) => worker.on("error", reject).on("exit", reject));
    return { api: wrap<WorkerTasks>(nodeEndpoint(worker)), failure, end: () => void worker.terminate() };
  },
};
