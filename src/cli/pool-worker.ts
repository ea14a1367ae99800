// The script that each worker of the command's pool runs.
import { parentPort } from "node:worker_threads";
import { expose } from "comlink";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";
import { workerTasks } from "../core/worker-tasks";

expose(workerTasks(), nodeEndpoint(parentPort!));
