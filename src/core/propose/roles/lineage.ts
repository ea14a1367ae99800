// Which of a file's columns stand behind a column of the model.
import type { Source, Step } from "../../model/recipe";
import { memoised } from "../../util/memo";
import { fold } from "../../util/strings";
import { inputsOf, kindOf, outputsOf } from "../../table/apply";
import { columnsOfModel } from "../../table/derive";
import { lineageOf } from "../../table/lineage";

const foldedHeaders = memoised<readonly Step[], Map<string, Set<string>>>(() => new Map());

export function comesFrom({ steps }: Source, column: string | undefined, header: string): boolean {
  if (column === undefined) return false;
  // A column may be made of thousands of others, and each of them asks.
  const known = foldedHeaders(steps);
  if (!known.has(column)) known.set(column, new Set(lineageOf(steps, column).headers.map(fold)));
  return known.get(column)!.has(fold(header));
}

export const changesRows = (step: Step): boolean => Boolean(kindOf(step).filters ?? kindOf(step).changesRows);

/** The steps that make these columns, and those that `isWanted` picks with the steps that they need. */
export function stepsFor(steps: readonly Step[], columns: readonly string[], isWanted = changesRows): Step[] {
  const needed = new Set(columns);
  const found = steps.toReversed().filter((step) => {
    if (!isWanted(step) && !outputsOf(step).some((name) => needed.has(name))) return false;
    // It overwrites what an earlier step wrote there.
    for (const name of outputsOf(step)) needed.delete(name);
    for (const name of inputsOf(step)) needed.add(name);
    return true;
  });
  return found.reverse();
}

export const stepsInUse = ({ steps, model }: Source): Step[] => stepsFor(steps, columnsOfModel(model));

/** Drops the steps that a change has left without a use. Those that had none before are the user's own. */
export function pruned(before: Source, after: Source): Source {
  const used = stepsInUse(before);
  const isWanted = (step: Step) => changesRows(step) || !used.includes(step);
  return { ...after, steps: stepsFor(after.steps, columnsOfModel(after.model), isWanted) };
}

export const partsCells = (step: Step): boolean =>
  ["split", "items"].includes(step.step) ||
  (step.step === "names" && step.commas === "part people") ||
  step.into === "a list";
