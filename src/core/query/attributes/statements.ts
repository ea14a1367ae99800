// Reads a column's values for the nodes in its rows, and tests whether they describe the nodes or only the rows.
import { share, total } from "../../util/arrays";
import { memoised } from "../../util/memo";
import { valuesOf, type Column } from "../../model/table";
import { bracketGroups } from "../../text/brackets";
import type { DatasetPart } from "../dataset";
import { filterColumns } from "../row-filter";
import type { Candidate } from "./candidates";

const FEWEST_REPEATS = 3;

/** Returns the column after its steps, unless they turned it into words or years. */
export function columnFor(part: DatasetPart, name: string): Column {
  const columns = filterColumns(part, name);
  return columns.find(({ kind }) => kind !== "words" && kind !== "years") ?? columns.at(-1)!;
}

/** Each cell's values. In `(Spanish) (French)` there is one for each of the row's people, be it empty. */
export const cellValues = memoised(({ cells }: Column) => {
  const values = cells.map(valuesOf);
  const groups = values.map((own) => (own.length === 1 ? bracketGroups(own[0]) : undefined));
  const isBracketed =
    share(
      [...values.keys()].filter((code) => values[code].length > 0),
      (code) => groups[code],
    ) > 0.8;
  return { isBracketed, values: isBracketed ? values.map((own, code) => groups[code] ?? own) : values };
});

const parentOf = (name = "") => name.slice(0, name.lastIndexOf(".") + 1);

/** Calls `visit` for each node of which a row says something. A row of several nodes must have a value for each. */
export function eachStatement(
  part: DatasetPart,
  { column: name, mentions }: Candidate,
  visit: (node: number, texts: readonly string[], row: number) => void,
): void {
  const column = columnFor(part, name);
  const { isBracketed, values } = cellValues(column);
  const isInStep = isBracketed || (parentOf(name) !== "" && parentOf(name) === parentOf(mentions!.column));
  for (let row = 0; row < column.codes.length; row++) {
    const texts = values[column.codes[row]];
    if (texts.length === 0 || part.table.kept?.[row] === 0) continue;
    const nodes = mentions!.nodesAt(row);
    if (isInStep && mentions!.column !== undefined) {
      if (nodes.length === texts.length)
        nodes.forEach((node, at) => node >= 0 && texts[at] !== "" && visit(node, [texts[at]], row));
    } else if (nodes.length === 1 && nodes[0] >= 0) visit(nodes[0], texts.filter(Boolean), row);
  }
}

/**
 * How far rows of one node agree, beyond what chance would give: 1 if they always do, as in Cohen's kappa. "unproven"
 * where too few nodes come up twice, or the column has but one value.
 */
export function determinationOf(part: DatasetPart, candidate: Candidate): number | "unproven" {
  const [firsts, counts] = [new Map<number, string>(), new Map<string, number>()];
  let [repeats, kept] = [0, 0];
  eachStatement(part, candidate, (node, texts) => {
    const text = texts.length === 1 ? texts[0] : texts.join("\n");
    counts.set(text, (counts.get(text) ?? 0) + 1);
    if (!firsts.has(node)) return void firsts.set(node, text);
    repeats++;
    kept += Number(firsts.get(node) === text);
  });
  // A few namesakes among things that are each listed once prove nothing.
  if (repeats < 0.1 * firsts.size || (repeats < FEWEST_REPEATS && kept === repeats) || counts.size < 2)
    return "unproven";
  const chance = total([...counts.values()].map((count) => (count / (repeats + firsts.size)) ** 2));
  return (kept / repeats - chance) / (1 - chance);
}
