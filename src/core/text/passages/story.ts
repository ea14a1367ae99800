import { share, total } from "../../util/arrays";
import { wordCount } from "./lengths";

const SPEECH = /^(["“„«»'‘]|[—–]|--)\s?[\p{Lu}¿¡]/u;
const NARRATION = /\b(he|she|him|his|her|said)\b/gi;

/** A story has much dialogue, or tells of "he" and "she". Only English pronouns are known. */
export function isStory(paragraphs: readonly string[]): boolean {
  const speech = share(paragraphs, (text) => SPEECH.test(text));
  const narration =
    total(paragraphs.map((text) => text.match(NARRATION)?.length ?? 0)) / total(paragraphs.map(wordCount));
  return speech > 0.2 || narration > 0.035 || (speech > 0.08 && narration > 0.02);
}
