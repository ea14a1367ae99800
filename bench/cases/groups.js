// Collapsing the museum's artists into groups, beside the build. A grouping should take at most a tenth of it.
import { agree, artworksIn, fileAt, openEngine, report, rowsOf, timed } from "../support.js";

const weightOf = async (engine, focus) =>
  (await rowsOf(await engine.report("relations", focus, {}))).reduce((total, { sum }) => total + sum, 0);

export default async function (data, scratch) {
  const files = [fileAt(artworksIn(data, scratch))];
  const building = await timed(() => openEngine({ files }));
  const { recipe } = building.result.summary;
  for (const groupBy of ["Gender", "Nationality"]) {
    const focus = { ...recipe, view: { ...recipe.view, groupBy } };
    const grouping = await timed((engine) => engine.report("info", focus, {}), {
      // A fresh engine for each run, since one remembers its groups. The page has read the attributes to offer them.
      async prepare() {
        const engine = await openEngine({ files });
        await engine.ask("groupings", recipe, {});
        return engine;
      },
    });
    report(`Grouping by ${groupBy}`, grouping, "the build", building);
    const [grouped, plain] = [await weightOf(building.result, focus), await weightOf(building.result, recipe)];
    agree("The total weights with and without groups", grouped === plain ? [] : [[grouped, plain]]);
  }
}
