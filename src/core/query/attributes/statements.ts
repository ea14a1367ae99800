// Reads a column's values for the nodes in its rows, and tests whether they describe the nodes or only the rows.
import { groupBy, share, total } from "../../util/arrays";
import { lastValue, memoised } from "../../util/memo";
import { cellAt, cellText, findColumn, valuesOf, type Column } from "../../model/table";
import type { Mentions } from "../../graph/mentions";
import { bracketGroups } from "../../text/brackets";
import type { DatasetPart } from "../dataset";
import { filterColumns } from "../row-filter";
import type { Candidate } from "./candidates";

const FEWEST_REPEATS = 3;
/** A sample is clear evidence against a column if it has so many repeats, which are such a share of it, and disagree so often. */
const CLEAR = { repeats: 100, shareOfRows: 0.25, disagreement: 0.3 };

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

const SEVERAL = -2;

/** Each row's only node, or -1, or `SEVERAL`. Every column of the row is tested against the same nodes. */
const soleNodes = memoised((mentions: Mentions) =>
  lastValue((rowCount: number) =>
    new Int32Array(rowCount).map((_, row) => {
      const nodes = mentions.nodesAt(row);
      return nodes.length > 1 ? SEVERAL : (nodes[0] ?? -1);
    }),
  ),
);

/** Calls `visit` for each node of which a row says something. A row of several nodes must have a value for each. */
export function eachStatement(
  part: DatasetPart,
  { column: name, mentions }: Candidate,
  visit: (node: number, texts: readonly string[], row: number) => void,
): void {
  const column = columnFor(part, name);
  const { isBracketed, values } = cellValues(column);
  const isInStep =
    mentions!.column !== undefined &&
    (isBracketed || (parentOf(name) !== "" && parentOf(name) === parentOf(mentions!.column)));
  const [sole, { kept }] = [soleNodes(mentions!)(column.codes.length), part.table];
  for (let row = 0; row < column.codes.length; row++) {
    const texts = values[column.codes[row]];
    if (texts.length === 0 || kept?.[row] === 0) continue;
    if (sole[row] >= 0) {
      if (!isInStep) visit(sole[row], texts.includes("") ? texts.filter(Boolean) : texts, row);
      else if (texts.length === 1 && texts[0] !== "") visit(sole[row], texts, row);
    } else if (isInStep && sole[row] === SEVERAL) {
      const nodes = mentions!.nodesAt(row);
      if (nodes.length === texts.length)
        nodes.forEach((node, at) => node >= 0 && texts[at] !== "" && visit(node, [texts[at]], row));
    }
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
    const first = firsts.get(node);
    if (first === undefined) return void firsts.set(node, text);
    repeats++;
    kept += Number(first === text);
  });
  // A few namesakes among things that are each listed once prove nothing.
  if (repeats < 0.1 * firsts.size || (repeats < FEWEST_REPEATS && kept === repeats) || counts.size < 2)
    return "unproven";
  const chance = total([...counts.values()].map((count) => (count / (repeats + firsts.size)) ** 2));
  return (kept / repeats - chance) / (1 - chance);
}

/**
 * Whether the sample alone shows that a column describes rows and not these nodes, as a title does. Such a column
 * need not be read in order to list the attributes.
 */
export function variesInSample(part: DatasetPart, { column: name, mentions }: Candidate): boolean {
  if (mentions?.column === undefined) return false;
  const { source, table } = part;
  const held = findColumn(table, name);
  const derived = held && held.kind !== "words" && held.kind !== "years" ? held : undefined;
  const sampled = findColumn(source.sample, name);
  if (!derived && !sampled) return false;
  const statements = source.sampleRows.flatMap((row, at) => {
    const text = cellText(derived ? cellAt(derived, row) : cellAt(sampled!, at));
    const nodes = text === "" || text.startsWith("(") || table.kept?.[row] === 0 ? [] : mentions.nodesAt(row);
    return nodes.length === 1 && nodes[0] >= 0 ? { node: nodes[0], text } : [];
  });
  const byNode = [...groupBy(statements, ({ node }) => node).values()];
  const commonest = byNode.map((own) =>
    Math.max(...Array.from(groupBy(own, ({ text }) => text).values(), ({ length }) => length)),
  );
  const repeats = statements.length - byNode.length;
  return (
    repeats >= Math.max(CLEAR.repeats, CLEAR.shareOfRows * statements.length) &&
    statements.length - total(commonest) >= CLEAR.disagreement * repeats
  );
}
