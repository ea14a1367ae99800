// The years of birth and death that a family tree writes under each name.
import { best } from "../util/arrays";
import { yearLabel } from "../model/years";
import { yearsIn } from "../text/years";
import { isWordFor, wordsOf } from "../propose/profile/lexicon";
import type { Context } from "../context/context";

const HEDGES: [RegExp, string][] = [
  [/^(bef|before)\b|^</i, "bef. "],
  [/^(aft|after)\b|^>/i, "aft. "],
  [/^(about|abt|circa|ca?|um|vers)(?!\p{L})|[?~]/iu, "c. "],
];

/** A date's year, no surer than the file has it. */
function yearIn(date: string): string | undefined {
  const years = yearsIn(date, { shortRanges: false, infer: ["years under 1000"] });
  if (years.length === 0) return undefined;
  if (years.length > 1) return `c. ${yearLabel(Math.round((years[0] + years.at(-1)!) / 2))}`;
  return (HEDGES.find(([pattern]) => pattern.test(date))?.[1] ?? "") + yearLabel(years[0]);
}

/** A birthplace is headed much like a birthday, so the attribute that gives the most years is taken. */
async function yearsOf({ registry }: Context, event: "birth" | "death", nodes: readonly number[]) {
  const isOfEvent = (name: string) =>
    wordsOf(name).some((word) => isWordFor(event, word)) && !/place|age\b|cause|ort\b|lieu|lugar/i.test(name);
  const found = [];
  for (const name of registry.own.names("node").filter(isOfEvent)) {
    const attribute = await registry.own.named("node", name);
    if (attribute) found.push(nodes.map((node) => yearIn(String(attribute.valuesAt(node).at(0) ?? ""))));
  }
  return best(found, (years) => years.filter(Boolean).length) ?? [];
}

/** For each node "1820–1891", "b. 1820" or "d. 1891", unless its name says as much. */
export async function lifeDatesOf(context: Context, nodes: readonly number[]): Promise<(string | undefined)[]> {
  const [births, deaths] = [await yearsOf(context, "birth", nodes), await yearsOf(context, "death", nodes)];
  return nodes.map((node, at) => {
    const [born, died] = [births.at(at), deaths.at(at)];
    if (/\d{4}/.test(context.graph.labels[node])) return undefined;
    return born && died ? `${born}–${died}` : born ? `b. ${born}` : died && `d. ${died}`;
  });
}
