// The passages behind nodes and edges, where a step has made them of the file's rows.
import { unique } from "../util/arrays";
import { headingColumn, passagesStep } from "../model/parts";
import { outputOf } from "../model/edit-source";
import { cellAt, cellText, columnOf } from "../model/table";
import type { Context } from "./context";

/** A row of the graph as a passage, with where it starts. Undefined if its source has no passages. */
export function passageAt(context: Context, id: number) {
  const { source, row } = context.locate(id);
  const part = context.built.dataset.parts[source];
  const step = passagesStep(part);
  if (!step) return undefined;
  const data = context.built.data[source];
  const { file, number } = data.locate(row);
  const { format } = data.scans.find((scan) => scan.file.name === file)!.options;
  const [headings, own] = [headingColumn(part), id - part.firstRow];
  return {
    file,
    number,
    unit: format === "text" ? "line" : format === "pdf" || format === "docx" ? "paragraph" : "row",
    heading: headings ? cellText(cellAt(headings, own)) : "",
    /** The column of the file that it is a part of. */
    header: step.from,
    text: cellText(cellAt(columnOf(part.table, outputOf(step)), own)),
  };
}

/** The ways in which a node is written in the text, under the labels that it had before any correction. */
export function writtenForms(context: Context, node: number): string[] {
  const { merged, corrected, writtenForms: sources } = context.built;
  const label = context.graph.labels[node];
  const earlier =
    context.grouping || sources.length === 0
      ? []
      : merged.graph.labels.filter((_, old) => (corrected.renumbered?.[old] ?? old) === node);
  return unique([label, ...earlier].flatMap((each) => [each, ...sources.flatMap((wordsOf) => wordsOf(each))]));
}
