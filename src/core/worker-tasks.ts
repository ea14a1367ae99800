// The tasks that a worker of the pool can run. This file imports little, so that a worker starts quickly.
import { codingApi } from "./read/formats/csv-cells";
import { keywordApi } from "./text/keywords/worker-task";

export const workerTasks = () => ({ ...keywordApi(), ...codingApi() });

export type WorkerTasks = ReturnType<typeof workerTasks>;
