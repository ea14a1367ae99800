// Finds the names of the user's own list, which need no capitals.
import { groupBy } from "../../util/arrays";
import { fold } from "../../util/strings";
import { titleOf } from "./cues";
import type { Form } from "./forms";
import { withoutParticles, type Mention } from "./mentions";

export interface ListedName {
  label: string;
  /** Left out, the text decides. */
  type?: string;
  /** The other ways in which the text writes it. */
  aliases: string[];
}

/** Scripts that put no space after a name. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Hangul}`;
const STARTS = new RegExp(String.raw`[${UNSPACED}]|(?<![\p{L}\p{M}\d])[\p{L}\d]|(?<=[${UNSPACED}])\p{L}`, "gu");
const WITHIN_WORD = new RegExp(String.raw`^(?:(?![${UNSPACED}])[\p{L}\p{M}\d]){2}`, "u");

const plain = (text: string) => text.replaceAll("’", "'").replaceAll("\r", " ");

/** The title and words of a name as the list writes it. */
export function formOfListed(written: string): Pick<Form, "title" | "words"> {
  const words = fold(written).match(/(?:[odl]')?[\p{L}\p{M}\d]+(?:-[\p{L}\p{M}\d]+)*|&/gu) ?? [written];
  const title = words.length > 1 ? titleOf(words[0]) : undefined;
  return { title, words: title ? withoutParticles(words.slice(1), true) : words };
}

/** Gives a function that finds the spellings in a passage: as they are, with a first capital, or all in capitals. */
export function listedFinder(spellings: readonly string[]): (passage: string) => Mention[] {
  const sought = spellings.flatMap((own) =>
    [...new Set([own, own[0].toUpperCase() + own.slice(1), own.toUpperCase()])].map((text) => ({
      text: plain(text),
      form: formOfListed(own),
    })),
  );
  const byStart = groupBy(
    sought.sort((a, b) => b.text.length - a.text.length),
    ({ text }) => text.slice(0, 2),
  );
  return (passage) => {
    const [found, text]: [Mention[], string] = [[], plain(passage)];
    for (const { index: start } of text.matchAll(STARTS)) {
      if (start < (found.at(-1)?.end ?? 0)) continue;
      const fits = ({ text: own }: { text: string }) =>
        text.startsWith(own, start) && !WITHIN_WORD.test(text.slice(start + own.length - 1, start + own.length + 1));
      const match = byStart.get(text.slice(start, start + 2))?.find(fits) ?? byStart.get(text[start])?.find(fits);
      if (!match) continue;
      const end = start + match.text.length;
      const written = passage.slice(start, end).replaceAll("\r", " ");
      found.push({ ...match.form, start, end, written, before: "", after: "", isForced: false });
    }
    return found;
  };
}

/** A listed name takes the place of what was found there, unless it is only a part of that, as York is of New York. */
export function withListed(found: readonly Mention[], listed: readonly Mention[]): Mention[] {
  const covers = (a: Mention, b: Mention) => a.start <= b.start && a.end >= b.end;
  const own = listed.flatMap((mention) => {
    const outer = found.find((other) => covers(other, mention));
    return !outer ? mention : covers(mention, outer) ? { ...outer, title: mention.title, words: mention.words } : [];
  });
  const rest = found.filter(({ start, end }) => !own.some((mention) => mention.start < end && mention.end > start));
  return [...rest, ...own].sort((a, b) => a.start - b.start);
}
