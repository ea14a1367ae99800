// Whether a mark parts a list is the closest of calls, and every shape leans on it. So the other answer is offered too.
import { share } from "../../util/arrays";
import type { Candidate } from "./candidates";
import { holdsPeople, isList, type Evidence } from "./column";

const DOUBTFUL_MARKS = [",", ";", "/", " & ", " and "];

const recurring = ({ counts }: Evidence) => share([...counts.values()], (rows) => rows > 1);

/** The column parted where it was taken whole, or whole where it was parted. Undefined if there is little doubt. */
export function otherReading(column: Candidate): Candidate | undefined {
  const { list, some, holds, refers, madeBy } = column;
  if (refers || madeBy || holds !== "text") return undefined;
  if (list) {
    const whole = column.unsplit();
    const isDoubtful = DOUBTFUL_MARKS.includes(list.separator ?? "") && column.several < 0.5;
    // The step for names parts people at most marks anyway.
    if (holdsPeople(whole) && list.separator !== ",") return undefined;
    return isDoubtful && whole.holds === "text" && whole.counts.size < 1.3 * column.counts.size ? whole : undefined;
  }
  if (isList(column)) return undefined;
  const mark = DOUBTFUL_MARKS.find((each) => share(some, (value) => value.includes(each) && !/\d/.test(value)) > 0.1);
  const parted = mark === undefined ? undefined : column.splitAt(mark);
  // Nearly always two parts are `Last, First` or `Town, Country`.
  const isPair = parted && share(parted.items, ({ length }) => length === 2) > 0.8;
  return parted && !isPair && recurring(parted) > 0.15 && !column.hints.has("title") ? parted : undefined;
}
