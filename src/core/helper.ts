// What a helper's thread runs. It loads little, so that it starts soon.
import { codingApi } from "./read/formats/csv-cells";
import { keywordApi } from "./text/keywords/helper";

export const helperApi = () => ({ ...keywordApi(), ...codingApi() });

export type HelperApi = ReturnType<typeof helperApi>;
