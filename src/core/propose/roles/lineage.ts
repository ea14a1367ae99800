// Which of a file's columns stand behind a column of the model.
import type { Source, Step } from "../../model/recipe";
import { fold } from "../../util/strings";
import { inputsOf, kindOf, outputsOf } from "../../table/apply";
import { columnsOfModel } from "../../table/derive";
import { lineageOf } from "../../table/lineage";

export const comesFrom = ({ steps }: Source, column: string | undefined, header: string): boolean =>
  column !== undefined && lineageOf(steps, column).headers.some((name) => fold(name) === fold(header));

function liveSteps({ steps, model }: Source): Set<Step> {
  const needed = new Set(columnsOfModel(model));
  const live = new Set<Step>();
  for (const step of steps.toReversed()) {
    const changesRows = kindOf(step).filters ?? kindOf(step).changesRows;
    if (!changesRows && !outputsOf(step).some((name) => needed.has(name))) continue;
    live.add(step);
    // It overwrites what an earlier step wrote there.
    for (const name of outputsOf(step)) needed.delete(name);
    for (const name of inputsOf(step)) needed.add(name);
  }
  return live;
}

/** Drops the steps that a change has left without a use. Those that had none before are the user's own. */
export function pruned(before: Source, after: Source): Source {
  const [was, is] = [liveSteps(before), liveSteps(after)];
  return { ...after, steps: after.steps.filter((step) => is.has(step) || !was.has(step)) };
}

export const partsCells = (step: Step): boolean =>
  ["split", "items"].includes(step.step) ||
  (step.step === "names" && step.commas === "part people") ||
  step.into === "a list";
