import { fold } from "../util/strings";

/** Only a list of words can split `playerid` and `firstname`. Madrid and valid stay whole. */
const RUN_TOGETHER =
  /^(\p{L}{2,}(?:[^aeiourlmpv]|er|or|[^c]e|eam))(id)$|^(?!sur|fore|vor|nach|familien)(\p{L}{4,})(name)$/iu;

/** A header's words as it spells them: `homeTeam2` is home, Team, 2. */
export const spelledWords = (header: string): string[] =>
  header
    .replace(/^#\s*(?=\p{L})/u, "")
    .replace(/(\p{Ll})(\p{Lu})(?<!^\p{Lu}\p{Ll}\p{Lu}(?=\p{Lu}))|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, "$1$3 $2$4")
    .replace(/(\p{L})(\d)/gu, "$1 $2")
    .split(/[^\p{L}\p{M}\d#]+/u)
    .flatMap((word) => RUN_TOGETHER.exec(word)?.slice(1).filter(Boolean) ?? word)
    .filter(Boolean);

/** Tests whether one of a header's words, in small letters and without accents, matches a pattern. */
export const headed = (pattern: RegExp) => (name: string) =>
  spelledWords(name).some((word) => pattern.test(fold(word)));
