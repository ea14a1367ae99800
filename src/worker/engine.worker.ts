import { expose } from "comlink";
import { LOADED_CHANNEL, watchLoading } from "../core/util/offline";
import { workers } from "./workers";
import { engineApi } from "./engine-api";

export type * from "./engine-api";

expose(engineApi((message) => postMessage(message), workers));

// The page has these stored for offline use. On a first visit they may load before there is a service worker.
const channel = new BroadcastChannel(LOADED_CHANNEL);
watchLoading((addresses) => channel.postMessage(addresses));
