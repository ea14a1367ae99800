import { expose } from "comlink";
import { workerTasks } from "../core/worker-tasks";

expose(workerTasks());
