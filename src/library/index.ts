// The library's entry for a page. The core is fetched by the first `open`.
import type { Graph, Input, OpenOptions } from "./api";

export type * from "./api";
export { InputError, UsageError } from "../core/util/errors";

/** Reads one file or several, and builds their graph. */
export async function open(input: Input | readonly Input[], options: OpenOptions = {}): Promise<Graph> {
  return (await import("./open")).openWith({}, input, options);
}
