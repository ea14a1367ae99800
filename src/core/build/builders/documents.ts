import { groupBy, indicesWhere, total, unique } from "../../util/arrays";
import { identityOf } from "../../util/cache";
import { InputError } from "../../util/errors";
import type { OnProgress } from "../../util/files";
import { asLabel } from "../../util/strings";
import { counted } from "../../util/wording";
import { cellAt, cellText, columnOf, type Column, type Table } from "../../model/table";
import { documentFiller, type Documents } from "../../graph/documents";
import { mostAlike } from "../../text/documents/alike";
import { weighTerms } from "../../text/documents/term-weights";
import type { Builder } from "./builder";

/** A paragraph that this many documents repeat word for word is a licence or a letterhead. */
const FEWEST_REPEATS = 3;

/** The texts of each document, less its boilerplate. One that would have nothing left is a copy, and keeps all. */
function textsOf(rows: readonly (readonly number[])[], { codes, cells }: Column): string[][] {
  const own = rows.map((each) => unique(each.map((row) => codes[row])));
  const holders = new Uint32Array(cells.length);
  for (const each of own) for (const code of each) holders[code]++;
  return own.map((each) => {
    const kept = each.filter((code) => holders[code] < FEWEST_REPEATS);
    return (kept.length > 0 ? kept : each).map((code) => cellText(cells[code]));
  });
}

function compare(table: Table, [id, text, title]: Column[], onProgress: OnProgress): Documents {
  const idAt = (row: number) => asLabel(cellText(cellAt(id, row)));
  const kept = indicesWhere(table.rowCount, (row) => table.kept?.[row] !== 0 && idAt(row) !== "");
  const byId = groupBy(kept, idAt);
  const rows = [...byId.values()];
  const texts = textsOf(rows, text);
  if (title) texts.forEach((own, at) => own.push(cellText(cellAt(title, rows[at][0]))));
  const terms = weighTerms(texts, (fraction) => onProgress({ stage: "Reading the documents", fraction }));
  const alike = mostAlike(terms, (fraction) => onProgress({ stage: "Comparing the documents", fraction }));
  return { ids: [...byId.keys()], firstRows: Uint32Array.from(rows, ([first]) => first), terms, alike };
}

/** Joins each node of a node table to those whose text is most like its own. */
export const documents: Builder = {
  serves: (model) => model.prose?.for === "documents",

  prepare({ source, table, cache, notice, onProgress }) {
    const { prose, nodeTable } = source.model;
    if (prose?.for !== "documents" || !nodeTable)
      throw new InputError(
        `The model of ${table.name} compares documents, but has no nodeTable to say which rows are one document. Add one, or use the preset documents.`,
      );
    const names = [nodeTable.idColumn, prose.text, prose.readsLabels ? nodeTable.labelColumn : undefined];
    const columns = names.flatMap((name) => (name === undefined ? [] : columnOf(table, name)));
    const inputs = [table.kept, ...columns.flatMap(({ codes, cells }) => [codes, cells])].map(identityOf);
    const found = cache.keep(["documents", inputs], () => compare(table, columns, onProgress));
    const { starts } = found.alike;
    const lonely = total(starts.subarray(1).map((end, at) => Number(end === starts[at])));
    if (lonely > 0 && lonely < found.ids.length)
      notice(`${counted(lonely, "document shares", "documents share")} no telling word with the others.`);
    return { documents: found, fill: documentFiller(table, nodeTable, found) };
  },

  whyNoEdges: ({ model }, { name, rowCount }) =>
    rowCount < 2
      ? `${name} is a single document, so there is nothing to compare it with. Open several files, or use the preset terms.`
      : `No two documents of ${name} share a telling word in the column ${model.prose!.text}. Choose another column or preset.`,
};
