import { fileAt, openEngine, report, rowsOf, timed } from "../support.js";

const YEARS_APART = 2;

/** Each label's years of birth. A label can have several, where namesakes share it. */
async function birthYears(file) {
  const engine = await openEngine({ files: [file], view: { relation: "^born$" } });
  const years = new Map();
  for (const { source, target } of await rowsOf(await engine.report("edges", engine.summary.recipe, {})))
    years.set(source, [...(years.get(source) ?? []), Number(target)]);
  return years;
}

export default async function (data) {
  const files = [fileAt(data("moma/Artists.csv")), fileAt(data("museums/tate-artist_data.csv"))];
  const building = await timed(async () => {
    for (const file of files) await openEngine({ files: [file] });
  });
  const merging = await timed(() => openEngine({ files, merge: { match: "similar" } }));
  report("Matching and merging", { ms: merging.ms - building.ms }, "reading and building both files", building);

  // Years of death would give the answer away nearly as well, so both are hidden.
  const { recipe } = merging.result.summary;
  const blind = recipe.sources.map((source) => ({
    ...source,
    model: { ...source.model, edges: source.model.edges.filter(({ relation }) => !/^(born|died)$/.test(relation)) },
  }));
  const engine = await openEngine({ files, recipe: { ...recipe, sources: blind } });
  const accepted = (await rowsOf(await engine.report("matches", recipe, {}))).filter((pair) => pair.accepted);
  const [first, second] = [await birthYears(files[0]), await birthYears(files[1])];
  for (const kinds of [["folded", "similar"], ["similar"]]) {
    const pairs = accepted.filter(({ kind }) => kinds.includes(kind));
    const known = pairs.filter(({ a, b }) => first.get(a)?.length === 1 && second.get(b)?.length === 1);
    const agreeing = known.filter(({ a, b }) => Math.abs(first.get(a)[0] - second.get(b)[0]) <= YEARS_APART);
    console.log(
      `  Years hidden, ${kinds.join(" and ")}: ${pairs.length} accepted; ${agreeing.length} of the ${known.length} with two birth years agree (${((100 * agreeing.length) / known.length).toFixed(1)}%)`,
    );
  }
}
