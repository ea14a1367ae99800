// A window that is played through the days, months or years.
import { unitsOf } from "./days";
import { daysOfPeriod, grainOfPeriod, periodOfUnits, type Period } from "./periods";

const STEPS = 24;
const WINDOWS = 8;

export type Motion = "slide" | "grow";

/** The window moves by the units of the chosen period, or by those of the span if that holds only one of them. */
function inUnits(span: Period, chosen: Period = span) {
  const whole = daysOfPeriod(span);
  const [start, end] = unitsOf(whole, grainOfPeriod(chosen));
  const grain = grainOfPeriod(start < end ? chosen : span);
  const [first, last] = unitsOf(whole, grain);
  const [from, to] = unitsOf(daysOfPeriod([chosen[0] ?? span[0], chosen[1] ?? span[1]]), grain);
  return { grain, first, last, from, to };
}

/** Playback starts at the beginning of the span, with a window as long as the chosen period if there is one. */
export function firstWindow(span: Period, motion: Motion, chosen?: Period): Period {
  const { grain, first, last, from, to } = inUnits(span, chosen);
  const usual = Math.floor((last - first + 1) / (motion === "grow" ? STEPS : WINDOWS));
  const own = motion === "slide" && to - from < last - first ? to - from + 1 : usual;
  return periodOfUnits([first, first + Math.max(1, own) - 1], grain);
}

/** Undefined at the end of the span. A sliding window skips nothing. */
export function nextWindow(span: Period, motion: Motion, current: Period, direction: 1 | -1): Period | undefined {
  const { grain, first, last, from, to } = inUnits(span, current);
  const room = direction > 0 ? last - to : motion === "grow" ? to - from : from - first;
  const shift =
    direction * Math.min(room, Math.ceil((last - first) / STEPS), motion === "grow" ? Infinity : to - from + 1);
  return room > 0 && from <= to
    ? periodOfUnits([motion === "grow" ? from : from + shift, to + shift], grain)
    : undefined;
}
