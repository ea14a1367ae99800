import type { StepKind } from "../step";
import { authors } from "./authors";
import { references } from "./references";
import { spellings } from "./spellings";
import { works } from "./works";
import { blank } from "./blank";
import { dropRemarks } from "./drop-remarks";
import { explode } from "./explode";
import { extract } from "./extract";
import { fileName } from "./file-name";
import { fill } from "./fill";
import { fillDown } from "./fill-down";
import { items } from "./items";
import { joinColumns } from "./join-columns";
import { joinTable } from "./join-table";
import { keep } from "./keep";
import { lookup } from "./lookup";
import { names } from "./names";
import { number } from "./number";
import { passages } from "./passages";
import { people } from "./people";
import { replace } from "./replace";
import { spans } from "./spans";
import { split } from "./split";
import { states } from "./states";
import { stripBrackets } from "./strip-brackets";
import { unpivot } from "./unpivot";
import { words } from "./words";
import { year } from "./year";

export const STEPS: readonly StepKind[] = [
  year,
  spans,
  words,
  names,
  split,
  items,
  blank,
  stripBrackets,
  dropRemarks,
  extract,
  replace,
  lookup,
  fill,
  fillDown,
  number,
  fileName,
  joinColumns,
  joinTable,
  unpivot,
  explode,
  people,
  passages,
  states,
  spellings,
  works,
  authors,
  references,
  keep,
];
