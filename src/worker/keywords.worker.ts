import { expose } from "comlink";
import { helperApi } from "../core/text/keywords/helper";

expose(helperApi());
