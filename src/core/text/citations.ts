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

/** A key that is equal for a work and for any citation of it by author, year, volume and first page. */
export const placeKey = (family = "", year = "", volume = "", pages = ""): string | undefined =>
  family && year && volume && pages
    ? [bare(family), year, bare(volume), bare(pages.split(/[-–]/)[0])].join(" ")
    : undefined;

const AUTHORS =
  /^(?:[^,\d()]{2,40},? (?:\p{Lu}\.[- ]?){1,4}(?:, ?[JS]r\.?)?,\s*(?:et al\.,\s*)?|\p{L}+, \p{Lu}{1,2}, )+/u;

/** Scopus leaves the dots out of some initials. */
const UNDOTTED_AUTHORS = /^(?:[^,\d()]{2,40} (?:\p{Lu}[-.]{0,2}){1,4}, )+(?:et al\.,\s*)?(?=.*\(\d{4}\)$)/u;
const PLACE = [/, V(\w+), p(\w+)/i, /, (\d+)(?: \([^)]*\)|, [\d-]+)?, pp?\. (\w+)/];
const PMID = /[,.]?\s*\bPMID:? ?(\d+)\.?/;
const NO_TITLE = /\[?no title (captured|available)\]?/gi;
const NO_WORK = /^(anon(ymous)?)?(\d{4})?(undefined|null|nd|na|thesis|communication|unpub|inpress|ibid)?$/;

/** Whether a reference is only what a database writes for one that it could not read. It would join strangers. */
export function isPlaceholder(text: string): boolean {
  const rest = text.replace(NO_TITLE, "");
  return NO_WORK.test(bare(rest)) || (rest !== text && !/\d/.test(rest));
}

export interface Citation {
  doi?: string;
  pmid?: string;
  /** Its first author's first initial. */
  initial: string;
  /** What stands between its authors and its volume. */
  source: string;
  page?: string;
  place?: string;
  /** Its first author's family name and its year, if it has them. */
  opening: string;
  /** The same for spellings that differ only in their DOI, case or punctuation. */
  wording: string;
  /** Without its DOI, and with only its first author. */
  label: string;
}

export function citationOf(text: string): Citation {
  const words = text
    .replace(PMID, "")
    .replace(/,?\s*(DOI:? ?\[?|doi:|https?:\/\/(dx\.)?doi\.org\/)(DOI )?10\..*$/i, "")
    // Web of Science writes both "Brandt KL, 2001" and "Brandt, KL, 2001".
    .replace(/^([^,]+), ((?:\p{Lu}[-. ]*){1,4}, \d{4}(,|$))/u, "$1 $2")
    .trim();
  const family = /^[^,]+?(?=(?: (?:\p{Lu}\.?[- ]?){1,4})?(?:,|$))/u.exec(words)?.[0] ?? "";
  const year = (/\((\d{4})\)/.exec(words) ?? /\b(1[5-9]\d\d|20\d\d)\b/.exec(words))?.[1];
  const place = PLACE[0].exec(words) ?? PLACE[1].exec(words);
  const [, volume, page] = place ?? [];
  const rest = words.replace(AUTHORS.test(words) ? AUTHORS : UNDOTTED_AUTHORS, "");
  const label =
    rest === words || !year || /^\d{4}(,|$)/.test(rest)
      ? words
      : `${family} ${year}, ${rest
          .replace(/,? ?\(\d{4}\)/, ",")
          .replace(/^[, ]+|,$/g, "")
          .replace(",,", ",")}`;
  return {
    doi: doiIn(text),
    pmid: PMID.exec(text)?.[1],
    initial: bare(/^,? (\p{Lu})/u.exec(words.slice(family.length))?.[1] ?? ""),
    source: words
      .slice(0, place?.index ?? 0)
      .replace(/^.*?, \d{4},|^[^,]*,/, "")
      .replace(/\(\d{4}\)/, ",")
      .replace(NO_TITLE, ""),
    page: page ?? /, (?:P|pp?\. )(\d+)/.exec(words)?.[1],
    place: placeKey(family, year, volume, page),
    opening: `${bare(family)} ${year}`,
    wording: bare(words),
    label: label || text,
  };
}
