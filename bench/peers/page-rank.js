// graphology-metrics' PageRank, on a graph that is already built.
import { readFileSync } from "node:fs";
import { UndirectedGraph } from "graphology";
import pageRank from "graphology-metrics/centrality/pagerank.js";

const [path, rounds, moreRounds] = [process.argv[2], ...process.argv.slice(3).map(Number)];
const graph = new UndirectedGraph();
for (const { source, target } of JSON.parse(readFileSync(path, "utf8")).links) graph.mergeEdge(source, target);

/** Undefined if that many rounds do not reach the tolerance. */
function ranksAfter(maxIterations, tolerance) {
  try {
    return pageRank(graph, { maxIterations, tolerance, getEdgeWeight: null });
  } catch {
    return undefined;
  }
}

function median(work) {
  const times = Array.from({ length: 5 }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[2];
}

// It gives ranks only on reaching a tolerance, so find one that takes just that many rounds.
let [tight, loose] = [1e-14, 1e-4];
for (let step = 0; step < 12; step++) {
  const middle = Math.sqrt(tight * loose);
  if (ranksAfter(rounds, middle)) loose = middle;
  else tight = middle;
}
const ms = median(() => ranksAfter(rounds, loose));
const bareRound = (median(() => ranksAfter(moreRounds + 1, 0)) - median(() => ranksAfter(1, 0))) / moreRounds;
console.log(JSON.stringify({ ms, bareRound, ranks: ranksAfter(rounds, loose) }));
