// The table of the rows that were written by hand, and how it meets a file that is added later.
import { best, groupBy, unique } from "../util/arrays";
import { BY_HAND, cellsOfRow, fileSources, HAND_FIELDS, handHeaders, handRows } from "../model/by-hand";
import { renameType } from "../model/edit-source";
import { keyOf, typeOf } from "../model/graph";
import type { Correction, Recipe, Source } from "../model/recipe";
import { namesOf } from "../model/source-groups";
import { foldedName } from "../text/name-likeness";
import { SourceData } from "../read/source-data";
import type { Merged } from "../graph/merge/merge";

export function handData(sources: readonly Source[]): SourceData {
  const [rows, headers] = [handRows(sources), handHeaders(fileSources(sources))];
  const isWeighted = rows.some(({ weight }) => weight !== undefined);
  return SourceData.ofRows(
    BY_HAND,
    HAND_FIELDS.map((field) => headers[field]),
    rows.map((row) => cellsOfRow(isWeighted ? { weight: Number(row.to !== undefined), ...row } : row)),
  );
}

/** One shared name may be chance, as with a person and a town, unless there are few names in all. */
const isMoreThanChance = (shared: number, count: number) => shared > 1 || count <= 3;

/**
 * The recipe in which the sources from `firstNew` on go by the user's words. A type that shares names with one of theirs
 * becomes that type, and a name that is spelled in another way is renamed. So their nodes keep their keys and notes.
 */
export function inUsersWords(recipe: Recipe, firstNew: number, merged: Merged): Recipe {
  const { graph, sourceOf } = merged.unmerged();
  const hand = namesOf(recipe.sources).indexOf(BY_HAND);
  const nodes = [...graph.labels.keys()];
  const known = new Set(nodes.filter((node) => sourceOf[node] < firstNew).map((node) => keyOf(graph, node)));
  const written = groupBy(
    nodes.filter((node) => sourceOf[node] === hand && !known.has(keyOf(graph, node))),
    (node) => foldedName(graph.labels[node]),
  );
  const oldTypes = new Set(
    nodes.filter((node) => sourceOf[node] < firstNew || sourceOf[node] === hand).map((node) => typeOf(graph, node)),
  );
  const pairs = nodes
    .filter((node) => sourceOf[node] >= firstNew && sourceOf[node] !== hand)
    .flatMap((node) => written.get(foldedName(graph.labels[node]))?.map((own) => ({ node, own })) ?? []);

  let { sources } = recipe;
  const renames: Correction[] = [];
  for (const [type, shared] of groupBy(pairs, ({ node }) => typeOf(graph, node))) {
    const byOwnType = groupBy(shared, ({ own }) => typeOf(graph, own));
    const wanted = oldTypes.has(type) ? type : best(byOwnType, ([, own]) => own.length)![0];
    const same = byOwnType.get(wanted) ?? [];
    if (wanted !== type) {
      if (!isMoreThanChance(same.length, written.size)) continue;
      sources = sources.map((source, at) => (at >= firstNew && at < hand ? renameType(source, type, wanted) : source));
    }
    for (const [own, alike] of groupBy(same, (pair) => pair.own)) {
      const [label, other] = unique(alike.map(({ node }) => graph.labels[node]));
      if (other === undefined && label !== graph.labels[own] && !graph.namesakeIds.has(alike[0].node))
        renames.push({ do: "rename", node: `${wanted}:${label}`, to: graph.labels[own] });
    }
  }
  if (sources === recipe.sources && renames.length === 0) return recipe;
  return {
    ...recipe,
    sources,
    ...(renames.length > 0 && { corrections: [...renames, ...(recipe.corrections ?? [])] }),
  };
}
