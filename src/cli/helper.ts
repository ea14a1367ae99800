// A thread of the command's crew.
import { parentPort } from "node:worker_threads";
import { expose } from "comlink";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";
import { helperApi } from "../core/helper";

expose(helperApi(), nodeEndpoint(parentPort!));
