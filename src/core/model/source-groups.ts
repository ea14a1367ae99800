import { PAJEK_COMPANION } from "./formats";
import { BY_HAND, isByHand } from "./by-hand";
import type { Source } from "./recipe";
import { sourceName, type Draft } from "./source-name";
import { best } from "../util/arrays";
import { unusedName } from "../util/strings";

/** One of several tables that refer to each other by keys, or that only lends its columns to them. */
const isKeyed = ({ model: { nodes, nodeTable, trios, keywords, prose }, steps }: Source) =>
  [nodeTable, ...nodes].some((rule) => rule?.idSpace) ||
  steps.some(({ step }) => step === "joinTable") ||
  (nodes.length === 0 && !nodeTable && !(trios ?? keywords ?? prose));

export const isPajekCompanion = ({ files, read }: Draft): boolean =>
  read.format === "pajek" && PAJEK_COMPANION.test(files[0]);

/** A partition or a vector counts as part of the Pajek network that its name starts with, or else of the first. */
function homeOf(source: Source, sources: readonly Source[]): string {
  if (!isPajekCompanion(source)) return source.files[0];
  const networks = sources.filter((other) => other.read.format === "pajek" && !isPajekCompanion(other));
  const shared = ({ files: [file] }: Source) => {
    const stem = file.replace(/\.\w+(\.gz)?$/, "");
    return source.files[0].startsWith(stem) ? stem.length : 0;
  };
  return (best(networks, shared) ?? source).files[0];
}

/** Groups the tables that describe each other's nodes. A group has the number of its first table. */
export function groupsOf(sources: readonly Source[]): number[] {
  const usesIds = ({ model }: Source) => model.nodeTable !== undefined || model.nodes.some(({ byId }) => byId);
  const sharesFile = (a: Source, b: Source) => homeOf(a, sources) === homeOf(b, sources);
  // A graph file has its own two tables. Loose tables all go together.
  const isLoose = (source: Source) =>
    usesIds(source) && !sources.some((other) => other !== source && sharesFile(source, other));
  const hasLooseNodes = sources.some((source) => isLoose(source) && !isKeyed(source) && source.model.nodeTable);
  // A table that borrows a column may still take its ids from a node table that names no space.
  const reachesLoose = sources.some(
    (source) => isKeyed(source) && source.model.nodes.some(({ byId, idSpace }) => byId && !idSpace),
  );
  const isLinked = (source: Source) => isKeyed(source) || (reachesLoose && isLoose(source));
  const goTogether = (a: Source, b: Source) =>
    isLinked(a) || isLinked(b)
      ? isLinked(a) && isLinked(b)
      : (usesIds(a) && sharesFile(a, b)) || (hasLooseNodes && isLoose(a) && isLoose(b));
  return sources.map((source) => sources.findIndex((other) => other === source || goTogether(source, other)));
}

/** What merge settings, decisions and filters call each source. */
export function namesOf(sources: readonly Source[]): string[] {
  const groups = groupsOf(sources);
  const names: string[] = [];
  // A saved copy of the rows that were written by hand may be opened beside them.
  const reserved = sources.some(isByHand) ? [BY_HAND] : [];
  const nameOf = (source: Source) =>
    isByHand(source) ? BY_HAND : unusedName(sourceName(source), (name) => [...names, ...reserved].includes(name));
  sources.forEach((source, at) => names.push(groups[at] < at ? names[groups[at]] : nameOf(source)));
  return names;
}
