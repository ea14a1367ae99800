// GEDCOM's numbered lines, as a tree of items.
import { checkUnstreamedSize } from "../bytes";
import { linesOf } from "../lines";
import type { Input } from "../types";

export interface Item {
  tag: string;
  id?: string;
  value: string;
  parts: Item[];
}

export async function recordsIn(input: Input): Promise<Item[]> {
  checkUnstreamedSize(input.file.name, input.file.size);
  const open: Item[] = [{ tag: "", value: "", parts: [] }];
  for await (const lines of linesOf(input))
    for (const line of lines) {
      // A line keeps its last space, because the next may continue it.
      const [, level, id, tag, written = ""] = /^\s*(\d+)\s+(?:(@[^@]+@)\s+)?(\w+)(?:\s(.*))?$/s.exec(line) ?? [];
      if (!tag) continue;
      const [depth, value] = [Math.min(Number(level), open.length - 1), written.replaceAll("@@", "@")];
      if (tag === "CONC" || tag === "CONT") open[depth].value += (tag === "CONT" ? "\n" : "") + value;
      else {
        const item = { tag, id, value, parts: [] };
        open[depth].parts.push(item);
        open.splice(depth + 1, Infinity, item);
      }
    }
  return open[0].parts;
}

export const partsOf = (item: Item | undefined, ...tags: string[]): Item[] =>
  tags.flatMap((tag) => item?.parts.filter((part) => part.tag === tag) ?? []);

/** Every value at the end of a path of tags. */
export const valuesAt = (item: Item | undefined, [tag, ...rest]: readonly string[]): string[] =>
  partsOf(item, tag).flatMap((part) => (rest.length > 0 ? valuesAt(part, rest) : part.value.trim() || []));

/** The first such value, which is the preferred one. */
export const valueAt = (item: Item | undefined, ...path: string[]): string | undefined => valuesAt(item, path).at(0);
