import { maskOf, total, unique } from "../util/arrays";
import { memoised } from "../util/memo";
import type { ColourShares } from "../model/colour-shares";
import { colourNodes } from "../model/filters/colours";
import { colourWordsOf } from "../model/style";
import { binYears, mainSpan } from "../model/year-bins";
import { rowsByYear } from "../query/histogram";
import type { Graph } from "../model/graph";
import { rowsAround, rowsMentioning, rowsWithEdges } from "../query/rows";
import { degreesOf } from "../query/view";
import type { Context, Focus } from "../context/context";
import { definePanel, defineList } from "./define";
import { inBatches } from "../model/report";
import { adjusted, type PreparedView } from "../query/prepared-view";

const MOST_BARS = 24;
/** If a type has more labels than this, White and Green are taken for people's names. */
const MOST_OF_KIND = 100;
/** A share based on fewer rows than this, or than a quarter of a typical bar, is too noisy to show. */
const FEWEST_ROWS = 10;

const typeSizes = memoised(({ types, nodeTypes }: Graph) => {
  const sizes = new Uint32Array(types.length);
  for (const type of nodeTypes) sizes[type]++;
  return sizes;
});

/** The rows that the chips and the chart both count: those behind the view as it would be with no colour chosen. */
function countedRows({ views, graph, built }: Context, given: PreparedView): Uint8Array {
  const spec = adjusted(given, { colours: [] });
  const view = views.of(spec);
  if (view === views.ofRows(spec)) return view.rows;
  if (view.graph === graph) return rowsWithEdges(view);
  // Keyword pairs are calculated, and do not come from any one row.
  const around = rowsAround(built.dataset, spec.around);
  return view.rows.map((isIn, row) => isIn & (around?.[row] ?? 1));
}

const rowsOfWord = (graph: Graph, rows: Uint8Array, nodes: Iterable<number>) =>
  unique([...nodes].flatMap((node) => [...rowsMentioning({ graph, rows }, [node])]));

/** Each colour word with its rows. */
export const coloursPanel = definePanel({
  name: "colours",
  options: {},
  answer(context, { view: spec, style }) {
    const { graph, views } = context;
    const { neighbours } = degreesOf(views.of(adjusted(spec, { colours: [] })));
    const rows = countedRows(context, spec);
    const words = colourWordsOf(style);
    const nodes = [
      ...colourNodes(
        graph,
        words.map(({ word }) => word),
      ),
    ];
    const isOfKind = (node: number) =>
      graph.types[graph.nodeTypes[node]].kind === "words" || typeSizes(graph)[graph.nodeTypes[node]] <= MOST_OF_KIND;
    return words.map((entry) => {
      const own = nodes.filter((node) => graph.labels[node].toLowerCase() === entry.word.toLowerCase());
      return {
        ...entry,
        isInGraph: own.length > 0,
        isMeant: own.some(isOfKind),
        /** In a view around another word, a colour word may share rows with that word but have no edge to it. */
        hasEdges: own.some((node) => neighbours[node] > 0),
        rows: rowsOfWord(graph, rows, own).length,
      };
    });
  },
});

export const coloursList = defineList({
  name: "colours",
  description: "count the rows of each colour word",
  options: {},
  columns: { word: "text", colour: "text", rows: "number" },
  answer: async (context, focus) => ({
    batches: inBatches(await coloursPanel.answer(context, focus, {}), ({ word, colour, rows }) => [word, colour, rows]),
  }),
});

/** The shares of the chosen colour words, or else of all. Like the histogram, this ignores periods. */
export async function colourSharesOf(context: Context, { view, style }: Focus): Promise<ColourShares | null> {
  const {
    graph,
    preparer,
    built: { dataset },
  } = context;
  const among = countedRows(context, await preparer.prepare({ ...view, years: [] }));
  const years = rowsByYear(dataset, view, among);
  if (years.length < 2) return null;
  const span = mainSpan(years);
  const mostBars = Math.min(MOST_BARS, 3 + Math.sqrt(total(years.map(([, rows]) => rows))));
  const { bins, ticks } = binYears(years, span, mostBars);
  const series = colourWordsOf(style).flatMap((entry) => {
    const rows = rowsOfWord(graph, among, colourNodes(graph, [entry.word]));
    const own =
      rows.length > 0 && (view.colours.length === 0 || view.colours.includes(entry.word))
        ? rowsByYear(dataset, view, maskOf(among.length, rows))
        : [];
    return own.length > 0 ? { entry, bins: binYears(own, span, mostBars).bins } : [];
  });
  const fewest = Math.max(
    1,
    Math.min(FEWEST_ROWS, bins.map(({ rows }) => rows).sort((a, b) => a - b)[bins.length >> 1] / 4),
  );
  const counted = bins.map((bin, at) => ({
    ...bin,
    counts: bin.rows < fewest ? [] : series.map((each) => each.bins[at].rows),
  }));
  return series.length > 0 ? { words: series.map(({ entry }) => entry), bins: counted, ticks } : null;
}

export const colourSharesPanel = definePanel({ name: "colourShares", options: {}, answer: colourSharesOf });
