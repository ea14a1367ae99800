// From a file to a named map, whole process.
import { readFileSync } from "node:fs";
import { UndirectedGraph } from "graphology";
import forceAtlas2 from "graphology-layout-forceatlas2";
import { eng as STOP_WORDS } from "stopword";
import { groupedNetwork, randomFrom } from "../networks.js";
import { inTurns, runGraphloom, runPeer } from "../processes.js";
import { artworksIn, report, timed } from "../support.js";

const FORCE_ROUNDS = { timed: 25, usual: 500 };

async function forces(path) {
  const [graph, below] = [new UndirectedGraph(), randomFrom(2)];
  for (const line of readFileSync(path, "utf8").trim().split("\n").slice(1)) graph.mergeEdge(...line.trim().split(","));
  graph.updateEachNodeAttributes(() => ({ x: below(100_000), y: below(100_000) }));
  const settings = forceAtlas2.inferSettings(graph);
  const { ms } = await timed(() => forceAtlas2(graph, { iterations: FORCE_ROUNDS.timed, settings }), { runs: 1 });
  return { ms: (ms * FORCE_ROUNDS.usual) / FORCE_ROUNDS.timed };
}

export default async function (data, scratch) {
  const works = artworksIn(data, scratch);
  const [mapped, built] = inTurns(
    5,
    () => runGraphloom("map", works),
    () => runPeer("build.js", works, STOP_WORDS.join()),
  );
  report("MoMA's artists", mapped, "PapaParse into graphology, which only builds", built);
  const path = data("networks/facebook-pages/edges.csv");
  const [ours] = inTurns(3, () => runGraphloom("map", path));
  report("Facebook pages", ours, "igraph's DrL", runPeer("layout.py", path));
  report(
    "The same",
    ours,
    `ForceAtlas2, ${FORCE_ROUNDS.usual} rounds reckoned from ${FORCE_ROUNDS.timed}`,
    await forces(path),
  );
  const [tenth, whole, most] = [10_000, 100_000, 250_000].map((nodes) =>
    runGraphloom("map", groupedNetwork(scratch, nodes)),
  );
  report("100,000 nodes with 500,000 edges", whole, "a tenth of that", tenth);
  report("250,000 nodes", most, "100,000", whole);
}
