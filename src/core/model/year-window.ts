// A window that is played through the years.
import type { Period } from "./years";

const STEPS = 24;
const WINDOWS = 8;

export type Motion = "slide" | "grow";

/** Playback starts at the first year, with a window as long as the chosen period if there is one. */
export function firstWindow([first, last]: Period, motion: Motion, chosen?: Period): Period {
  const usual = Math.floor((last - first + 1) / (motion === "grow" ? STEPS : WINDOWS));
  const own = chosen && motion === "slide" && chosen[1] - chosen[0] < last - first ? chosen[1] - chosen[0] + 1 : usual;
  return [first, first + Math.max(1, own) - 1];
}

/** Undefined at the end of the span. A sliding window skips no year. */
export function nextWindow(
  [first, last]: Period,
  motion: Motion,
  [from, to]: Period,
  direction: 1 | -1,
): Period | undefined {
  const room = direction > 0 ? last - to : motion === "grow" ? to - from : from - first;
  const shift =
    direction * Math.min(room, Math.ceil((last - first) / STEPS), motion === "grow" ? Infinity : to - from + 1);
  return room > 0 ? [motion === "grow" ? from : from + shift, to + shift] : undefined;
}
