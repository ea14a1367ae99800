import { distance } from "fastest-levenshtein";
import { firstSorted } from "./arrays";
import { compareText, fold } from "./strings";
import { listed } from "./wording";

/** The known names most like a mistyped or partial one. */
export function nearestNames(name: string, known: Iterable<string>, limit = 3): string[] {
  const wanted = fold(name);
  const tolerance = Math.max(2, wanted.length / 3);
  const near: { name: string; gap: number }[] = [];
  for (const candidate of new Set(known)) {
    const folded = fold(candidate);
    const isPart = folded !== wanted && wanted.length > 2 && folded.includes(wanted);
    const gap = isPart ? 1 - wanted.length / folded.length : distance(wanted, folded);
    if (gap <= tolerance) near.push({ name: candidate, gap });
  }
  return firstSorted(near, (a, b) => a.gap - b.gap || compareText(a.name, b.name), limit).map((each) => each.name);
}

const quoted = (names: string[]) => names.map((name) => `"${name}"`);

/** A closing sentence, with a space before it, for a message about an unknown name. */
export function suggestion(name: string, known: readonly string[]): string {
  const near = nearestNames(name, known);
  if (near.length > 0) return ` Did you mean ${listed(quoted(near), { word: "or" })}?`;
  if (known.length === 0 || known.length > 40) return "";
  return ` There ${known.length === 1 ? "is" : "are"} ${listed(quoted([...known]))}.`;
}

/** The known name that is `name`, or else that differs from it only in case and accents. */
export function resolveName(name: string, known: readonly string[]): string | undefined {
  if (known.includes(name)) return name;
  const wanted = fold(name.trim());
  return known.find((candidate) => fold(candidate) === wanted);
}
