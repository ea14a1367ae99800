// A partition sees too few rows to guess from, so every guess is made once, on the sample, and written into the recipe.
import type { NodeRule, Recipe, Source } from "../core/model/recipe";
import { columnOf } from "../core/model/table";
import { NodeIndex } from "../core/graph/node-index";
import { describeNodes, typeOfUnlisted } from "../core/graph/node-tables";
import { decimalMarksOf } from "../core/graph/rules";
import { groupsOf } from "../core/model/source-groups";
import type { Built } from "../core/build/run";
import { settledStep } from "../core/table/apply";
import { deriveTable } from "../core/table/derive";

export const KEYWORD_LIST = "keywords.txt";

const quietly = () => {};

function settleSource({ recipe, data, dataset }: Built, source: Source, at: number): Source {
  const { table } = dataset.parts[at];
  const groups = groupsOf(recipe.sources);
  const described = new NodeIndex();
  for (const { table: own, model } of dataset.parts.filter((_, other) => groups[other] === groups[at]))
    if (model.nodeTable) describeNodes(own, model.nodeTable, described, quietly);
  const typed = (rule: NodeRule) => {
    const type = rule.byId ? typeOfUnlisted(columnOf(table, rule.column), rule, described, quietly) : undefined;
    return type === undefined ? rule : { ...rule, type: described.typeName(type) };
  };
  const { model } = source;
  return {
    ...source,
    read: { ...data[at].scans[0].options, ...source.read },
    steps: source.steps.map((step, count) =>
      settledStep(deriveTable(data[at].table, source, quietly, { stepCount: count }), step),
    ),
    model: {
      ...model,
      nodes: model.nodes.map(typed),
      edges: model.edges.map((rule) =>
        rule.weightColumn ? { ...rule, decimalMarks: decimalMarksOf(table, rule) } : rule,
      ),
      keywords: model.keywords && { ...model.keywords, list: KEYWORD_LIST },
    },
  };
}

export const settleRecipe = (built: Built): Recipe => ({
  ...built.recipe,
  sources: built.recipe.sources.map((source, at) => settleSource(built, source, at)),
  // Every similar spelling in the sample has been decided by now, and nobody could review new ones.
  ...(built.recipe.merge?.match === "similar" && { merge: { ...built.recipe.merge, match: "folded" } }),
});
