import type { StepKind } from "../step";
import { dropRemarks } from "./drop-remarks";
import { extract } from "./extract";
import { fill } from "./fill";
import { keep } from "./keep";
import { lookup } from "./lookup";
import { names } from "./names";
import { people } from "./people";
import { replace } from "./replace";
import { split } from "./split";
import { states } from "./states";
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
  fill,
  people,
  states,
  keep,
];
