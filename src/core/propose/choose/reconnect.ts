// Connects other columns in a recipe that the user may have worked on, and says what could not be kept.
import { unique } from "../../util/arrays";
import { isUserError } from "../../util/errors";
import { unusedName } from "../../util/strings";
import { listed } from "../../util/wording";
import type { Source } from "../../model/recipe";
import { isAmong, type ColumnPlace } from "../../model/role";
import { columnNames } from "../../model/table";
import { NOTHING } from "../connect/part";
import { withAmountsShared } from "../connect/share-amounts";
import type { TableSample } from "../profile/table-profile";
import { connectedIn } from "../roles/read-roles";
import { connectedSources } from "../tables/connect-tables";
import { ruleLike, withChoicesKept } from "./keep-choices";

export interface Reconnected {
  sources: Source[];
  /** What Graphloom would have made of the earlier columns. The rest of the earlier sources was chosen. */
  guessed: Source[];
  /** The types that go on under another name. */
  renamed: [from: string, to: string][];
  notices: string[];
}

const typesOf = (sources: readonly Source[]) =>
  unique(sources.flatMap(({ model }) => [...model.nodes, model.nodeTable].flatMap((rule) => rule?.type ?? [])));

function guessFor(samples: readonly TableSample[], columns: readonly ColumnPlace[]): Source[] {
  try {
    if (columns.length > 0) return connectedSources(samples, columns);
  } catch (error) {
    if (!isUserError(error)) throw error;
  }
  return samples.map(({ draft }) => ({ ...draft, ...NOTHING }));
}

export function reconnect(
  samples: readonly TableSample[],
  own: readonly Source[],
  columns: readonly ColumnPlace[],
): Reconnected {
  const headers = samples.map(({ sample }) => columnNames(sample));
  const earlier = connectedIn(own, headers).flatMap((each) => each.columns);
  const next = connectedSources(samples, columns);
  const guessed = guessFor(samples, earlier);
  const merged = own.map((source, at) => {
    const staying = new Set(
      earlier.flatMap((place) => (place.table === at && isAmong(columns, place) ? place.column : [])),
    );
    return withChoicesKept({ own: source, guessed: guessed[at], next: next[at], headers: headers[at], staying });
  });

  // Each column of nodes that stays, with its type as the user has it and in the two guesses.
  const staying = merged.flatMap((source, at) =>
    source.model.nodes.flatMap((rule) => {
      const [mine, before, after] = [own, guessed, next].map((each) => ruleLike(each[at], rule, source, headers[at]));
      return mine ? { rule, mine, before, after } : [];
    }),
  );
  // A renamed type is still the user's where its columns have all given way to others of the same kind.
  const named = own.flatMap((source, at) =>
    source.model.nodes.flatMap((mine) => {
      const before = ruleLike(guessed[at], mine, source, headers[at]);
      return before && before.type !== mine.type ? { mine, before } : [];
    }),
  );
  const isNamed = (type: string) => named.some(({ mine }) => mine.type === type);
  const isGuess = (type: string) => staying.some(({ mine, after }) => after?.type === type && !isNamed(mine.type));
  const nameFor = (type: string) => {
    const chosen =
      staying.find(({ mine, after }) => after?.type === type && isNamed(mine.type)) ??
      named.find(({ before }) => before.type === type);
    if (chosen && !isGuess(type)) return chosen.mine.type;
    // A new type must not fall together with one that the user has called the same.
    return isGuess(type)
      ? type
      : unusedName(type, (name) => staying.some(({ mine }) => mine.type === name && isNamed(name)));
  };
  const sources = merged.map((source, at) => {
    if (source === own[at]) return source;
    const { nodes, nodeTable } = source.model;
    const typed = nodes.map((rule) => {
      const mine = staying.find((each) => each.rule === rule)?.mine;
      if (!mine) return { ...rule, type: nameFor(rule.type) };
      if (isNamed(mine.type)) return { ...rule, type: mine.type, byId: mine.byId, idSpace: mine.idSpace };
      const { type, byId, idSpace } = ruleLike(next[at], rule, source, headers[at]) ?? rule;
      return { ...rule, type: nameFor(type), byId, idSpace };
    });
    const model = {
      ...source.model,
      nodes: typed,
      nodeTable: nodeTable && { ...nodeTable, type: nameFor(nodeTable.type) },
    };
    return withAmountsShared({ ...source, model }, samples[at].sample);
  });

  const gone = typesOf(own).filter((type) => !typesOf(sources).includes(type));
  const renamed = gone.flatMap((type): [string, string][] => {
    const heir = staying.find(({ mine }) => mine.type === type)?.after;
    return heir ? [[type, nameFor(heir.type)]] : [];
  });
  const lost = gone.filter(isNamed).map((type) => `“${type}”`);
  const notices = lost.length > 0 ? [`No column gives ${listed(lost)} any more.`] : [];
  return { sources, guessed, renamed, notices };
}
