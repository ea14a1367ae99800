import type { StepKind } from "../step";
import { dropRemarks } from "./drop-remarks";
import { extract } from "./extract";
import { keep } from "./keep";
import { lookup } from "./lookup";
import { names } from "./names";
import { replace } from "./replace";
import { split } from "./split";
import { stripBrackets } from "./strip-brackets";
import { words } from "./words";
import { year } from "./year";

export const STEPS: readonly StepKind[] = [
  year,
  words,
  names,
  split,
  stripBrackets,
  dropRemarks,
  extract,
  replace,
  lookup,
  keep,
];
