// The tasks that a worker of the pool can run. This file imports little, so that a worker starts quickly.
import { codingApi } from "./read/formats/csv-cells";
import { keywordApi } from "./text/keywords/worker-task";
import { likestJob } from "./query/likest";
import { betweennessJob } from "./query/measures/betweenness";
import { distancesJob } from "./query/measures/distances";
import { jobApi } from "./query/measures/job-pool";
import { partitionJob } from "./map/partition";

export const workerTasks = () => ({
  ...keywordApi(),
  ...codingApi(),
  ...jobApi([likestJob, partitionJob, betweennessJob, distancesJob]),
});

export type WorkerTasks = ReturnType<typeof workerTasks>;
