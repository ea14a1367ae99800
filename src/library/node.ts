// The library's entry for Node, where text may be a path.
import { fileURLToPath } from "node:url";
import type { Graph, Input, OpenOptions } from "./api";

export type * from "./api";
export { InputError, UsageError } from "../core/util/errors";

/** Reads one file or several, and builds their graph. */
export async function open(input: Input | readonly Input[], options: OpenOptions = {}): Promise<Graph> {
  const [{ openWith }, { filesBeside, openPaths }] = await Promise.all([import("./open"), import("../cli/files")]);
  const pathOf = (given: string | URL) =>
    /^https?:/i.test(String(given)) ? undefined : /^file:/i.test(String(given)) ? fileURLToPath(given) : String(given);
  return openWith({ pathOf, openPaths, filesBeside }, input, options);
}
