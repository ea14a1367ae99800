import { unique } from "../util/arrays";
import type { Step } from "../model/recipe";
import { inputsOf, outputsOf } from "./apply";

/** The steps that make a column, in order, and the headers whose values it takes. */
export function lineageOf(steps: readonly Step[], column: string): { steps: Step[]; headers: string[] } {
  const at = steps.findLastIndex((step) => outputsOf(step).includes(column));
  if (at < 0) return { steps: [], headers: [column] };
  const step = steps[at];
  // A matrix's headers and cells do not come from any single column, nor does a file's name.
  const isOwn = outputsOf(step)[0] !== column || step.step === "fileName";
  const inputs = isOwn ? [] : step.step === "joinColumns" ? inputsOf(step) : [step.from];
  const earlier = inputs.map((input) => lineageOf(steps.slice(0, at), input));
  return {
    steps: [...earlier.flatMap((each) => each.steps), step],
    headers: unique(earlier.flatMap(({ headers }) => headers)),
  };
}
