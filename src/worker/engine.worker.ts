import { expose } from "comlink";
import { crew } from "./crew";
import { engineApi } from "./engine-api";

export type * from "./engine-api";

expose(engineApi((message) => postMessage(message), crew));
