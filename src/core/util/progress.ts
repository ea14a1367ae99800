import type { Progress } from "./files";
import { counted } from "./wording";

const STEADY_MS = 2000;

/** Puts reports of progress into words, working out the time left from how each stage has gone so far. */
export function progressWording(): (progress: Progress) => string {
  let current = { stage: "", since: 0 };
  return ({ stage, fraction, rows }) => {
    if (stage !== current.stage) current = { stage, since: performance.now() };
    const spent = performance.now() - current.since;
    const seconds = fraction && spent > STEADY_MS ? Math.ceil((spent * (1 - fraction)) / fraction / 1000) : 0;
    const left = seconds > 90 ? counted(Math.round(seconds / 60), "minute") : seconds > 0 && counted(seconds, "second");
    const details = [rows && counted(rows, "row"), left && `about ${left} left`].filter(Boolean);
    return details.length > 0 ? `${stage}: ${details.join(", ")}` : `${stage}…`;
  };
}
