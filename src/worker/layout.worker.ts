import { expose } from "comlink";
import { layoutApi } from "./layout-api";

export type * from "./layout-api";

expose(layoutApi());
