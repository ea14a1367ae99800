// Extracts what identifies a cited work from the text of a citation.
import { fold, SPELLING_MARK } from "../util/strings";

const NOT_SPELLING = new RegExp(String.raw`[^\p{L}\p{M}\p{N}+#]+|(?!${SPELLING_MARK})\p{M}`, "gu");

/** Keeps only letters and digits, so that spellings match whatever their case, accents and punctuation. */
export const bare = (text: string): string => fold(text).replace(NOT_SPELLING, "");

export const doiIn = (text: string): string | undefined =>
  /\b10\.\d{4,9}\/[^\s,\]"]+/
    .exec(text.replace(/%2f/gi, "/"))?.[0]
    .toLowerCase()
    .replace(/[.;]+$/, "");

/** Parses both "Lind, Ada" and "Ada Lind". */
export function nameParts(name: string): { family: string; given: string } {
  const [before, after] = name.split(",");
  if (after !== undefined) return { family: before.trim(), given: after.trim() };
  const [, given = "", family = name] = /^(.*?) ((?:\p{Ll}+ )*\S+)$/u.exec(name) ?? [];
  return { family, given };
}

/** A key that is equal for a work and for any citation of it by author, year, volume and first page. */
export const placeKey = (family = "", year = "", volume = "", pages = ""): string | undefined =>
  family && year && volume && pages
    ? [bare(family), year, bare(volume), bare(pages.split(/[-–]/)[0])].join(" ")
    : undefined;

const AUTHORS =
  /^(?:[^,\d()]{2,40},? (?:\p{Lu}\.[- ]?){1,4}(?:, ?[JS]r\.?)?,\s*(?:et al\.,\s*)?|\p{L}+, \p{Lu}{1,2}, )+/u;

export interface Citation {
  doi?: string;
  place?: string;
  /** Its first author's family name and its year, if it has them. */
  opening: string;
  /** The same for spellings that differ only in their DOI, case or punctuation. */
  wording: string;
  /** Without its DOI, and with only its first author. */
  label: string;
}

export function citationOf(text: string): Citation {
  const words = text.replace(/,?\s*(DOI:? ?\[?|doi:|https?:\/\/(dx\.)?doi\.org\/)(DOI )?10\..*$/i, "").trim();
  const family = /^[^,]+?(?=(?: (?:\p{Lu}\.?[- ]?){1,4})?(?:,|$))/u.exec(words)?.[0] ?? "";
  const year = (/\((\d{4})\)/.exec(words) ?? /\b(1[5-9]\d\d|20\d\d)\b/.exec(words))?.[1];
  const [, volume, page] =
    /, V(\w+), p(\w+)/i.exec(words) ?? /, (\d+)(?: \([^)]*\)|, [\d-]+)?, pp?\. (\w+)/.exec(words) ?? [];
  const rest = words.replace(AUTHORS, "");
  const label =
    rest === words || !year
      ? words
      : `${family} ${year}, ${rest
          .replace(/,? ?\(\d{4}\)/, ",")
          .replace(/^[, ]+|,$/g, "")
          .replace(",,", ",")}`;
  return {
    doi: doiIn(text),
    place: placeKey(family, year, volume, page),
    opening: `${bare(family)} ${year}`,
    wording: bare(words),
    label: label || text,
  };
}
