import { kindOf } from "../core/table/apply";
import { unique } from "../core/util/arrays";
import { isByHand } from "../core/model/by-hand";
import { isOfRows } from "../core/model/corrections";
import type { Recipe } from "../core/model/recipe";
import { unusedName } from "../core/util/strings";
import { activeFilters } from "../core/model/view-spec";
import { counted, listed } from "../core/util/wording";
import { groupsOf } from "../core/model/source-groups";
import { sourceName } from "../core/model/source-name";
import type { Built } from "../core/build/run";
import { USUAL_MIN_COUNT } from "../core/build/builders/trios";
import { Folder } from "../core/write/output";
import graphPy from "./driver/graph.py?raw";
import inputsPy from "./driver/inputs.py?raw";
import jobPy from "./driver/job.py?raw";
import pipingPy from "./driver/piping.py?raw";
import vectorsPy from "./driver/vectors.py?raw";
import type { Plan } from "./plan";
import { readingOf, refusal } from "./reading";
import { KEYWORD_LIST, settleRecipe } from "./settle";

function checkMerging({ recipe: { sources, merge = {} }, merged }: Built): void {
  const prose = sources.find(({ model }) => model.prose)?.model.prose;
  if (prose)
    throw refusal(`the ${prose.for} of a text`, "Use the preset trios or keywords there, or run it without Spark.");
  if (sources.some(({ model }) => model.trios && (sources.length > 1 || model.edges.length > 0)))
    throw refusal("word trios together with other sources or edges", "Run them as jobs of their own.");
  if (sources.length > 1 && sources.some(({ model }) => model.keywords))
    throw refusal("keywords together with other sources", "Run them as jobs of their own.");
  if (merge.mode === "overlap")
    throw refusal("an overlap of sources", "Run their union, or take the overlap in the explorer.");
  if (merge.sources && merge.sources.length < unique(groupsOf(sources)).length)
    throw refusal("a recipe with sources switched off", "Remove those sources, or switch them on.");
  if (merge.match !== "similar") return;
  const { graph, sourceOf } = merged.unmerged();
  const decided = new Set(merge.decisions?.map(({ a, b }) => [merged.find(a), merged.find(b)].sort().join()));
  const open = merged
    .review()
    .candidates.filter(
      ({ a, b, kind }) => kind === "similar" && sourceOf[a] !== sourceOf[b] && !decided.has([a, b].sort().join()),
    );
  if (open.length > 0)
    throw refusal(
      `near-spelling matches that are not yet decided: ${counted(open.length, "pair")}, such as ${graph.labels[open[0].a]} and ${graph.labels[open[0].b]}`,
      "Accept or reject them under Model, or match names as folded.",
    );
}

const RESHAPING = ["unpivot", "explode", "joinTable"];

/** Refuses the parts of a recipe that need more than the few rows of one table that a partition sees. */
function checkParts({ recipe, dataset }: Built): void {
  if (recipe.sources.some(isByHand))
    throw refusal("rows that were written by hand", "Save the table By hand, and add it as a file in their place.");
  if (recipe.corrections?.some(isOfRows))
    throw refusal(
      "corrections that edit cells, or add or delete rows",
      "Save the corrected table, and run the job on that.",
    );
  if (recipe.corrections?.length)
    throw refusal("corrections", "Take them out of the recipe, or export the corrected graph as Parquet.");
  if (recipe.joinedValues?.length)
    throw refusal("joinedValues", "Use the step lookup in their place, or export the corrected graph as Parquet.");
  const asEdges = "Export the graph as Parquet, or save the table as a list of edges.";
  for (const [at, { steps, distinct }] of recipe.sources.entries()) {
    const { model } = dataset.parts[at];
    const whole = steps.find(({ step }) => RESHAPING.includes(step) || kindOf({ step }).needsAllRows);
    if (whole) throw refusal(`the step "${whole.step}"`, asEdges);
    if (distinct === "rows")
      throw refusal(
        'distinct "rows", which compares every column',
        "Compare only the columns in use, with distinct=true.",
      );
    if (model.nodeTable && model.nodes.length > 0) throw refusal("a nodeTable that has edges of its own", asEdges);
    if (model.nodeTable?.idSpace) throw refusal("node tables that each have an idSpace", asEdges);
  }
}

async function planOf({ recipe: { sources, merge }, data, merged }: Built): Promise<Plan> {
  const models = sources.map(({ model }) => model);
  const [{ trios, keywords }] = models;
  const isMerged = unique(groupsOf(sources)).length > 1 || !!merge?.decisions?.length;
  const { graph, classOf } = merged.unmerged();
  const isDated = !trios && !keywords && models.every(({ edges, yearColumn }) => edges.length === 0 || yearColumn);
  const readings = [];
  const names: string[] = [];
  for (const [at, source] of sources.entries()) {
    names.push(unusedName(sourceName(source), (name) => names.includes(name)));
    readings.push(await readingOf(names[at], data[at], source));
  }
  return {
    kind: keywords ? "keywords" : trios ? "trios" : "rows",
    sources: readings,
    identifies: isMerged || models.some(({ nodeTable, nodes }) => nodeTable ?? nodes.some(({ idColumn }) => idColumn)),
    classes: isMerged
      ? Object.fromEntries(graph.types.map(({ name }, type) => [name, graph.types[classOf[type]].name]))
      : undefined,
    dates: !isDated ? undefined : models.some(({ untilColumn }) => untilColumn) ? "lives" : "years",
    vectors: trios && { file: trios.vectors, minCount: trios.minCount ?? USUAL_MIN_COUNT },
  };
}

function usageOf({ sources, vectors }: Plan): string {
  const inputs = sources.length === 1 ? ["INPUT"] : sources.map(({ name }) => `"${name}=INPUT"`);
  return ["spark-submit job.py", ...inputs, "OUTPUT", ...(vectors?.file ? ["--vectors VECTORS"] : [])].join(" ");
}

const readMe = (plan: Plan) => `A Graphloom recipe as a job for Apache Spark.

    ${usageOf(plan)}

INPUT is data like the sample's, and OUTPUT a new folder, each at any address that Spark reads. Every worker needs
Node 20 or later. Add --min-weight N or --top N to keep the result small, and open OUTPUT in Graphloom.
For the other options: spark-submit job.py --help
`;

/** The folder for `spark-submit`. The view may be newer than the one that was built. */
export async function sparkJob(built: Built, { view, style }: Pick<Recipe, "view" | "style">) {
  checkParts(built);
  checkMerging(built);
  const plan = await planOf(built);
  const recipe = { ...settleRecipe(built), view, style, snapshots: undefined };
  const { default: core } = await import("virtual:script/spark");
  const json = (value: object) => [`${JSON.stringify(value, null, 2)}\n`];
  const filters = activeFilters(view).map(({ label }) => `“${label}”`);
  return {
    folder: new Folder([
      ["README.txt", [readMe(plan)]],
      ["job.py", [jobPy]],
      ["inputs.py", [inputsPy]],
      ["piping.py", [pipingPy]],
      ["graph.py", [graphPy]],
      ["vectors.py", [vectorsPy]],
      ["graphloom.mjs", [core]],
      ["recipe.json", json(recipe)],
      ["plan.json", json(plan)],
      [KEYWORD_LIST, built.keywordList?.map((label) => `${label}\n`) ?? []],
    ]),
    notices: [
      ...(filters.length > 0 ? [`The job builds the whole graph, without ${listed(filters, { most: 3 })}.`] : []),
      `Run it in its folder as: ${usageOf(plan)}`,
    ],
  };
}
