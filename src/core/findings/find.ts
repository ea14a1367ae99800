// A few true things about a view. Nobody has asked for them, so the work gives way to everything else.
import { memoised } from "../util/memo";
import type { Finding } from "../model/findings";
import { showsMap } from "../model/layouts";
import type { Task } from "../query/measures/measure";
import { clustersFor } from "../context/clusters";
import type { Context, Focus } from "../context/context";
import { changeFindings } from "./changes";
import { descentFindings } from "./descent";
import { attributeGap, lightAttributes, loners, rowGaps } from "./gaps";
import { groupFindings, regionFindings } from "./groups";
import { subjectOf, type Subject } from "./subject";

const SLICE_MS = 8;
const MOST_GAPS = 2;

const turns = memoised<Context, { newest: number }>(() => ({ newest: 0 }));

/** Lets other questions in every few milliseconds. Unlike a measure it reports no progress, and a newer search ends it. */
function backgroundOf({ ungrouped }: Context) {
  const turn = ++turns(ungrouped).newest;
  let until = performance.now() + SLICE_MS;
  async function pause(): Promise<void> {
    if (performance.now() < until) return;
    await new Promise((resolve) => setTimeout(resolve));
    if (turn !== turns(ungrouped).newest) throw new DOMException("The work was stopped.", "AbortError");
    until = performance.now() + SLICE_MS;
  }
  async function run<Result>(task: Task<Result>): Promise<Result> {
    for (;;) {
      await pause();
      const { done, value } = task.next();
      if (done) return value;
    }
  }
  return { pause, run };
}

/** The first attribute with gaps, and before all others the one that colours the picture. */
async function attributeGaps(subject: Subject, pause: () => Promise<void>): Promise<Finding[]> {
  const { own } = subject.context.registry;
  const isFirst = (name: string) => Number(name === subject.style.colourBy);
  for (const name of (await lightAttributes(subject)).sort((a, b) => isFirst(b) - isFirst(a))) {
    await pause();
    const gap = (await own.isListed(name)) && attributeGap(subject, (await own.named("node", name))!);
    if (gap) return [gap];
  }
  return [];
}

export async function findingsOf(context: Context, focus: Focus): Promise<Finding[]> {
  const { run, pause } = backgroundOf(context);
  const subject = await run(subjectOf(context, focus));
  // Where the nodes are groups, only what the rows say holds of them.
  if (context.grouping) return [...(await run(changeFindings(subject))), ...(await run(rowGaps(subject)))];
  const descent = await run(descentFindings(subject));
  const groups = await run(
    showsMap(focus) ? regionFindings(subject, await clustersFor(context, focus)) : groupFindings(subject),
  );
  // A family's rows are its ties of kinship, whose dates are beside the point.
  const changes = descent.length > 0 ? [] : await run(changeFindings(subject));
  const gaps = [...(descent.length > 0 ? [] : await run(rowGaps(subject))), ...loners(subject)];
  if (gaps.length < MOST_GAPS) gaps.push(...(await attributeGaps(subject, pause)));
  return [...descent, ...groups, ...changes, ...gaps];
}
