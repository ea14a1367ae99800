// Ten times the rows, for each shape of table, reader and measure. Time in step with size gives a ratio of 10.
import { open } from "../../dist/lib/node.js";
import { FORMATS, SHAPES } from "../made-files.js";
import { groupedNetwork } from "../networks.js";
import { report, timed } from "../support.js";

const ROWS = 2000;
const NODES = 1000;
const MEASURES = "degree betweenness closeness eigenvector pagerank clustering core component community".split(" ");

async function opening(make, rows, shape) {
  const files = Object.entries(await make(rows)).map(([name, content]) => new File([content], name));
  const { ms, result: graph } = await timed(() => open(files), { runs: 3 });
  const [{ edges }] = await graph.info();
  const { preset } = graph.recipe.sources[0];
  if (edges < rows / 2 || (shape && preset !== shape))
    throw new Error(`${files[0].name} gave ${edges} edges from ${rows} rows, as ${preset}.`);
  return { ms };
}

const measuring = (measure, path) =>
  timed((graph) => graph.nodes({ rank: measure, exact: true, limit: 1 }), { runs: 3, prepare: () => open(path) });

export default async function (_, scratch) {
  // The larger goes first, so that the smaller is not flattered by the compiler's warming up.
  for (const [name, make] of Object.entries({ ...SHAPES, ...FORMATS })) {
    const shape = name in SHAPES ? name : undefined;
    report(name, await opening(make, 10 * ROWS, shape), "a tenth", await opening(make, ROWS, shape));
  }
  const [large, small] = [10 * NODES, NODES].map((nodes) => groupedNetwork(scratch, nodes));
  for (const measure of MEASURES)
    report(measure, await measuring(measure, large), "a tenth", await measuring(measure, small));
}
