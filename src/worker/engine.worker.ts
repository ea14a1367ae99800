import { expose } from "comlink";
import { workers } from "./workers";
import { engineApi } from "./engine-api";

export type * from "./engine-api";

expose(engineApi((message) => postMessage(message), workers));
