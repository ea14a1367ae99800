import { expose } from "comlink";
import { helperApi } from "../core/helper";

expose(helperApi());
