// In a picture of works with their images, each title has its date beneath it, as on a gallery's wall.
import { styleAt, type Scene } from "../model/scene";
import { labelSize } from "../model/style";
import { cellAt, cellText, findColumn } from "../model/table";
import { textWidth } from "../text/measure";
import { lineageOf } from "../table/lineage";
import { rowsMentioning } from "../query/rows";
import type { View } from "../query/view";
import { hintsOf, wordsOf } from "../propose/profile/lexicon";
import type { Context } from "../context/context";

/** A longer date is a remark, such as "Barcelona, March 27, 1935", and would crowd out the titles. */
const LONGEST_DATE = 20;

/** For each source whose rows are works under their titles, their type and their dates as the file writes them. */
const datedWorks = ({ built }: Context) =>
  built.dataset.parts.map(({ model: { nodes, yearColumn, untilColumn }, steps, source }) => {
    const type = nodes.find(({ column, idColumn }) => idColumn && hintsOf(wordsOf(column)).has("title"))?.type;
    const header = yearColumn && !untilColumn ? lineageOf(steps, yearColumn).headers.at(0) : undefined;
    return { type, dates: header ? findColumn(source.table, header) : undefined };
  });

/** `drawn` has the graph's node for each of the scene's. */
export function withWorkDates(context: Context, view: View, scene: Scene, drawn: (number | undefined)[]): Scene {
  const [{ nodes }, works] = [scene, datedWorks(context)];
  const dates = drawn.map((node, at) => {
    const { type } = styleAt(nodes, at);
    if (node === undefined || !works.some((each) => each.type === type)) return undefined;
    const mention = rowsMentioning(view, [node]).at(0);
    if (mention === undefined) return undefined;
    const { source, row } = context.locate(mention);
    const own = works.at(source);
    const date = own?.type === type && own.dates ? cellText(cellAt(own.dates, row)).trim() : "";
    return /[1-9]/.test(date) && date.length <= LONGEST_DATE ? date : undefined;
  });
  return {
    ...scene,
    nodes: {
      ...nodes,
      text: nodes.text.map((text, at) => (dates[at] ? `${text}\n${dates[at]}` : text)),
      textWidth: Array.from(nodes.textWidth, (width, at) => {
        const style = styleAt(nodes, at);
        return Math.max(width, textWidth(dates[at] ?? "", labelSize(style), style.isMajor));
      }),
    },
  };
}
