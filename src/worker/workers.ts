import { wrap } from "comlink";
import type { WorkerTasks } from "../core/worker-tasks";
import type { WorkerFactory } from "../core/util/worker-pool";

export const workers: WorkerFactory<WorkerTasks> = {
  // Older Safari cannot start a worker from a worker.
  cores: typeof Worker === "undefined" ? 1 : navigator.hardwareConcurrency,
  start() {
    const worker = new Worker(new URL("./pool.worker.ts", import.meta.url), { type: "module" });
    const failure = new Promise<never>((_, reject) => worker.addEventListener("error", reject));
    return { api: wrap<WorkerTasks>(worker), failure, end: () => worker.terminate() };
  },
};
