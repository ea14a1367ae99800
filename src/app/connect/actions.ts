import type { Recipe, Source } from "../../core/model/recipe";
import type { Choosing, Role } from "../../core/model/role";
import { fittedTo } from "../../core/model/view-spec";
import { isEqual } from "../../core/util/objects";
import { counted } from "../../core/util/wording";
import { changeRecipe, latest } from "../state/history";
import { withTypeRenamed } from "../state/rename-type";
import { usualChoices, withUsualChoices } from "../state/starting-choices";
import { notify, showError, useStore } from "../state/store";
import { isAborted, type PageEngine } from "../state/workers";

export const CONNECT_ID = "connect";

export function askWhatToConnect(): void {
  useStore.setState({ tab: "explore", selection: undefined, pairing: undefined, isConnecting: true });
  requestAnimationFrame(() => document.getElementById(CONNECT_ID)?.focus());
}

/** The recipe with other sources. Whatever names a type follows its new name, and lets go of what is no longer there. */
function withSources(recipe: Recipe, sources: Source[], renamed: [string, string][], { summary }: PageEngine): Recipe {
  const { style, view, ...rest } = renamed.reduce(withTypeRenamed, recipe);
  const columns = new Set(
    sources.flatMap(({ steps }, at) => [...summary.sources[at].headers, ...steps.map(({ as }) => as)]),
  );
  const typesOf = ({ model }: Source) =>
    [...model.nodes, model.nodeTable, model.trios, model.keywords, model.prose].map((rule) =>
      rule && "type" in rule ? rule.type : undefined,
    );
  const [had, has] = [recipe.sources, sources].map((each) => each.flatMap(typesOf));
  const isGone = (type: string | undefined) => type !== undefined && had.includes(type) && !has.includes(type);
  const { map } = style;
  return {
    ...rest,
    sources,
    // A snapshot keeps the model that it was made on, under the names that it had.
    snapshots: recipe.snapshots,
    view: fittedTo(view, { hasColumn: (column) => columns.has(column) }),
    style: { ...style, map: [map?.of, map?.via].some(isGone) ? map?.names && { names: map.names } : map },
  };
}

const lapsesOf = ({ summary }: PageEngine) => summary.lapses.filter(({ length }) => length > 0).length;

async function apply(choosing: Choosing): Promise<string | undefined> {
  const now = () => latest(useStore.getState()).doc;
  const [{ engine, doc }, { id, recipe }] = [useStore.getState(), now()];
  const [answer, usual] = await Promise.all([
    engine!.ask("withChoice", doc!.recipe, { sources: recipe.sources, choosing }),
    usualChoices(engine!),
  ]).catch((error: unknown) => {
    if (isAborted(error) && useStore.getState().engine !== engine) return [];
    throw error;
  });
  if (now().id !== id || now().recipe.sources.length !== recipe.sources.length) return undefined;
  if (!answer || !usual || !isEqual(now().recipe.sources, recipe.sources)) return apply(choosing);
  if ("hint" in answer) return answer.hint;

  useStore.setState({ notice: undefined });
  if (!(await changeRecipe((own) => withSources(own, answer.sources, answer.renamed, engine!)))) return undefined;
  const { engine: built, notice } = useStore.getState();
  if (built === engine) return undefined;
  const lapsed = lapsesOf(built!) - lapsesOf(engine!);
  const told = [
    ...answer.notices,
    ...(lapsed > 0 ? [`${counted(lapsed, "correction no longer applies", "corrections no longer apply")}.`] : []),
  ];
  // A notice of lost filters ends with the word on Undo.
  if (told.length > 0) notify([...told, notice ?? "Undo takes the change back."].join(" "));

  const made = now().recipe;
  const [before, after] = [answer.renamed.reduce(withTypeRenamed, usual), await usualChoices(built!)];
  if (now().recipe === made) await changeRecipe((own) => withUsualChoices(own, before, after), { continues: true });
  return undefined;
}

let queue: Promise<unknown> = Promise.resolve();

/**
 * Makes one change that can be undone, after those that were asked for before it, unless it `isOutdated` by then.
 * Resolves to a hint if the choice gives no graph yet.
 */
export function choose(choosing: Choosing, isOutdated = () => false): Promise<string | undefined> {
  const chosen = queue
    .then(() => (isOutdated() ? undefined : apply(choosing)))
    .catch((error: unknown) => void showError(error));
  queue = chosen;
  return chosen;
}

export async function chooseOrSayWhy(choosing: Choosing): Promise<void> {
  const hint = await choose(choosing);
  if (hint) notify(hint);
}

export const giveRole = (table: number, column: string | undefined, role: Role): Promise<void> =>
  chooseOrSayWhy({ do: "give role", table, column, role });
