// Fits the weights that rank proposals, and prints a cross-validated score. See docs/proposals.md.
//   node bench/ranking/fit.js           from the features that are kept beside this file
//   node bench/ranking/fit.js FOLDER    works the features out anew from the tables in that folder
import { readFileSync, writeFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { loadCore } from "./load-core.js";
import { fitWeights, isFirstRight } from "./softmax.js";
import { filesOf, here, isRight, linesOf, listed, thingOf } from "./tables.js";

const PENALTIES = { node: 1, main: 1, choice: 1 };
/** Of two right graphs, the one with a further column tells its owner this much more. */
const FULLER = 2;
const FOLDS = 5;
const FEATURES = here("features.jsonl.gz");

const rounded = (features) =>
  Object.fromEntries(
    Object.entries(features).flatMap(([name, value]) =>
      Math.round(100 * value) ? [[name, Math.round(100 * value) / 100]] : [],
    ),
  );

const isTelling = (group) => group.some(({ isRight }) => isRight) && !group.every(({ isRight }) => isRight);

/** Whether a column gives nodes is a choice between it and nothing. An optional column counts as one that does. */
const GROUPS = {
  node: ({ columns }) =>
    columns.map(({ features, role }) => [
      { features, isRight: role !== "other" },
      { features: {}, isRight: role === "other" },
    ]),
  main: ({ columns }) => [columns.map(({ features, role }) => ({ features, isRight: role === "main" }))],
  choice: ({ choices }) => [choices.map((choice) => ({ ...choice, worth: FULLER ** choice.size }))],
};

const fitted = (tables, part) => fitWeights(tables.flatMap(GROUPS[part]).filter(isTelling), PENALTIES[part]);

async function featuresFrom(folder) {
  const core = await loadCore();
  const asLabelled = (column) => ({ headers: core.headersOf(column), isText: column.holds === "text" });
  const found = [];
  for (const table of listed("fitting.jsonl").filter(({ isMatrix }) => !isMatrix)) {
    const [sample] = await core.samplesIn(filesOf(table, folder));
    const profile = core.profileTable(sample);
    const { columns } = core.optionsIn(profile, core.entitiesOf(profile));
    const roleOf = (column) => {
      const thing = thingOf(table, asLabelled(column));
      return thing === table.nodes[0] ? "main" : table.nodes.includes(thing) ? "node" : thing ? "optional" : "other";
    };
    const described = core
      .columnFeatures(profile, columns)
      .map((features, at) => ({ role: roleOf(columns[at]), features: rounded(features) }));
    found.push({ table, profile, columns: described });
  }
  // Choices are made among the likeliest columns, so their features need the columns' weights first.
  const weights = { node: fitted(found, "node"), main: fitted(found, "main"), choice: {} };
  return found.map(({ table, profile, columns }) => ({
    repository: table.repository,
    file: table.files[0],
    columns,
    choices: core.rankChoices(profile, core.entitiesOf(profile), { weights }).map((choice) => ({
      size: choice.columns.length,
      isRight: isRight(table, choice.columns.map(asLabelled)),
      features: rounded(choice.features),
    })),
  }));
}

const [folder] = process.argv.slice(2);
if (folder)
  writeFileSync(FEATURES, gzipSync((await featuresFrom(folder)).map((table) => JSON.stringify(table)).join("\n")));
const tables = linesOf(gunzipSync(readFileSync(FEATURES)).toString());
const weights = Object.fromEntries(Object.keys(GROUPS).map((part) => [part, fitted(tables, part)]));
writeFileSync(here("../../src/core/propose/rank/weights.json"), `${JSON.stringify(weights, undefined, 2)}\n`);

const repositories = [...new Set(tables.map(({ repository }) => repository))];
const foldOf = ({ repository }) => repositories.indexOf(repository) % FOLDS;
let right = 0;
for (let fold = 0; fold < FOLDS; fold++) {
  const own = fitted(
    tables.filter((table) => foldOf(table) !== fold),
    "choice",
  );
  right += tables.filter((table) => foldOf(table) === fold && isFirstRight(table.choices, own)).length;
}
const offered = tables.filter(({ choices }) => choices.some((choice) => choice.isRight)).length;
console.log(
  `${tables.length} tables from ${repositories.length} repositories. A right choice is among those tried for ${offered}.`,
);
console.log(`It is first for ${right}, with the weights of choices fitted on the other repositories.`);
