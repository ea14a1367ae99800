import { linesOf } from "../lines";
import { createFlattener } from "../objects";
import type { Reader } from "../types";
import { parseJson } from "./json-syntax";

export const readJsonLines: Reader = (input, options) => ({
  options,
  async *batches() {
    const toBatch = createFlattener(input.file.name, options);
    let number = 0;
    for await (const lines of linesOf(input)) {
      const objects = [];
      const numbers = [];
      for (const line of lines) {
        number++;
        const text = line.trim().replace(/,$/, "");
        if (text === "" || /^(\/\/|#|```)/.test(text)) continue;
        objects.push(parseJson(input.file.name, text, () => number));
        numbers.push(number);
      }
      yield toBatch(objects, numbers);
    }
  },
});
