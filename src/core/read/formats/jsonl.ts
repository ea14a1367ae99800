import { linesOf } from "../lines";
import { createFlattener } from "../objects";
import type { Reader } from "../types";
import { parseJson } from "./json-syntax";

/** Undefined for a blank line or a comment. */
export function objectOnLine(file: string, line: string, number?: () => number): unknown {
  const text = line.trim().replace(/,$/, "");
  return text === "" || /^(\/\/|#|```)/.test(text) ? undefined : parseJson(file, text, number);
}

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
        const object = objectOnLine(input.file.name, line, () => number);
        if (object === undefined) continue;
        objects.push(object);
        numbers.push(number);
      }
      yield toBatch(objects, numbers);
    }
  },
});
