import { groupBy, listAt } from "../../util/arrays";
import { resolveName } from "../../util/suggest";
import { NOTE } from "../../model/attribute";
import { CITED_SOURCE } from "../../model/by-hand";
import { isGraphFile } from "../../model/formats";
import { cellAt, cellText, columnOf } from "../../model/table";
import { headersRead } from "../../table/derive";
import type { Context } from "../../context/context";
import { passageAt } from "../../context/passages";
import { lineageOf } from "../../table/lineage";

/** A matrix uses every column. */
const MOST_CELLS = 12;

interface Excerpt {
  header: string;
  text: string;
  isText: boolean;
}

/** A graph file gives an edge's ends by their ids, such as @I104@, which tell the user nothing. */
function withEndsNamed(
  { ungrouped: { graph }, built }: Context,
  row: number,
  source: number,
  cells: Excerpt[],
): Excerpt[] {
  const edges = listAt(graph.evidence.rowEdges, row);
  if (!isGraphFile(built.data[source].scans[0].options)) return cells;
  if (edges.length !== 1)
    return cells.filter(({ header }) => header !== "id" || !cells.some((other) => other.header === "label"));
  const [from, to] = [graph.sources, graph.targets].map((ends) => graph.labels[ends[edges[0]]]);
  return [
    { header: "source", text: `${from} ${graph.directed[edges[0]] ? "→" : "–"} ${to}`, isText: true },
    ...cells.filter(({ header }) => header !== "source" && header !== "target"),
  ];
}

/** Rows as the page lists them: the cells that the model used, with running text marked as such. */
export async function excerpts(context: Context, graphRows: readonly number[]) {
  const places = graphRows.map((id) => ({ id, ...context.locate(id) }));
  const found = new Map<number, Excerpt[]>();
  for (const [source, own] of groupBy(places, (place) => place.source)) {
    const data = context.built.data[source];
    const recipe = context.built.recipe.sources[source];
    const { steps, model } = recipe;
    const isHelper = (header: string) =>
      (recipe.rows !== undefined && model.nodes.some(({ typeColumn }) => typeColumn === header)) ||
      steps.some(({ countFrom }) => countFrom === header) ||
      model.edges.some(({ directedColumn, inferredColumn }) => directedColumn === header || inferredColumn === header);
    const written = recipe.rows ? [CITED_SOURCE, NOTE] : data.addedHeaders;
    const texts = model.keywords
      ? [model.keywords.text]
      : model.prose
        ? lineageOf(steps, model.prose.text).headers
        : [];
    const documents = (texts.length > 0 ? ["title", ...texts] : []).flatMap(
      (name) => resolveName(name, data.headers) ?? [],
    );
    const headers = [
      ...new Set([
        ...documents,
        ...headersRead(recipe, [], data.name, data.headers).filter((header) => !isHelper(header)),
        ...written,
      ]),
    ];
    if (model.prose) await data.load(documents);
    // The documents of keywords are never held, so they are read again.
    const rising = [...new Set(own.map(({ row }) => row))].sort((a, b) => a - b);
    const whole = model.keywords ? await data.fetch(rising) : undefined;
    for (const { id, row } of own) {
      const passage = passageAt(context, id);
      const textOf = (header: string) =>
        passage && resolveName(passage.header, [header])
          ? passage.text
          : cellText(
              whole
                ? whole[rising.indexOf(row)][data.headers.indexOf(header)]
                : cellAt(columnOf(data.table, header), row),
            );
      const isText = (header: string) =>
        documents.includes(header) || steps.some(({ step, from }) => step === "words" && from === header);
      found.set(
        id,
        headers
          .map((header) => ({ header, text: textOf(header), isText: isText(header) }))
          .filter(({ text }) => text !== "")
          .slice(0, MOST_CELLS),
      );
    }
  }
  return places.map(({ id, source, row }) => {
    const { unit = "row", heading = "" } = passageAt(context, id) ?? {};
    const isProse = context.built.recipe.sources[source].model.prose !== undefined;
    return {
      id,
      source,
      row,
      fileRow: context.built.data[source].fileRow(row),
      ...context.built.data[source].locate(row),
      unit,
      heading,
      isProse,
      cells: withEndsNamed(context, id, source, found.get(id)!),
    };
  });
}
