// A change to the recipe, beside the first opening. Each opening is a new process, as each new file has a new worker.
import { runNode } from "../processes.js";
import { agree, artworksIn, report } from "../support.js";

const RUNS = 5;

const script = (path) => `import { fileAt, openEngine, timed } from "./bench/support.js";
  const files = [fileAt(${JSON.stringify(path)})];
  const first = await timed(() => openEngine({ files }), { runs: 1 });
  const { summary: { recipe }, kept } = first.result;
  const [source] = recipe.sources;
  const request = (change) => ({ files, recipe: { ...recipe, sources: [{ ...source, ...change }] }, bound: {} });
  const renamed = { model: { ...source.model, edges: source.model.edges.with(0, { ...source.model.edges[0], directed: true }) } };
  const earliest = { steps: source.steps.map((step) => (step.step === "year" ? { ...step, pick: "earliest" } : step)) };
  const [model, step] = [await timed(() => openEngine({ ...request(renamed), earlier: kept }), { runs: 1 }), await timed(() => openEngine({ ...request(earliest), earlier: kept }), { runs: 1 })];
  const edges = [step.result, await openEngine(request(earliest))].map(({ summary }) => summary.edges);
  console.log(JSON.stringify({ first: first.ms, model: model.ms, step: step.ms, edges }));`;

export default function (data, scratch) {
  const args = ["--input-type=module", "--eval", script(artworksIn(data, scratch))];
  const runs = Array.from({ length: RUNS }, () => JSON.parse(runNode(args).stdout));
  const median = (name) => ({ ms: runs.map((run) => run[name]).sort((a, b) => a - b)[RUNS >> 1] });
  report("A change of model", median("model"), "the first opening", median("first"));
  report("A change of one step", median("step"), "the first opening", median("first"));
  agree(
    "The edges after a change and those of a fresh opening",
    runs.filter(({ edges: [a, b] }) => a !== b),
  );
}
