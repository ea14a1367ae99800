// Collapsing the museum's artists into groups, beside the build. A grouping should take at most a tenth of it.
import { agree, artworksIn, fileAt, openEngine, report, rowsOf, timed } from "../support.js";

const weightOf = async (engine, focus) =>
  (await rowsOf(await engine.report("relations", focus, {}))).reduce((total, { sum }) => total + sum, 0);

export default async function (data, scratch) {
  const files = [fileAt(artworksIn(data, scratch))];
  const building = await timed(() => openEngine({ files }));
  const { recipe } = building.result.summary;
  // A fresh engine for each run, since one remembers its groups. The page has read the attributes, to offer them.
  async function prepare() {
    const engine = await openEngine({ files });
    await engine.ask("groupings", recipe, {});
    return engine;
  }
  for (const groupBy of ["Gender", "Nationality"]) {
    const focus = { ...recipe, view: { ...recipe.view, groupBy } };
    const grouping = await timed((engine) => engine.report("info", focus, {}), { prepare });
    report(`Grouping by ${groupBy}`, grouping, "the build", building);
    // A filter on rows also needs the rows of the groups' edges, which are listed only then.
    const inPeriod = { ...focus, view: { ...focus.view, years: [[1900, 1950]] } };
    const filtered = await timed((engine) => engine.report("info", inPeriod, {}), { prepare });
    report("The same within a period", filtered, "the build", building);
    const [grouped, plain] = [await weightOf(building.result, focus), await weightOf(building.result, recipe)];
    agree("The total weights with and without groups", grouped === plain ? [] : [[grouped, plain]]);
  }
}
