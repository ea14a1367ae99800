// Scopus puts a semicolon between references, but also between their authors, and leaves those that are in titles.
import { splitList } from "./work";

const INITIALS = String.raw`(?:\p{Lu}\p{Ll}?\.[- ]?-?|\p{Lu}-?|-?\p{Ll}\.){1,6}(?:,? (?:[JS]r\.?|II+|IV|2nd|3rd))?`;
const NAME = String.raw`[^,\d:()]{1,40},? ${INITIALS}`;
const WORDS = String.raw`\p{Lu}[\p{L}.'’-]*(?: [\p{L}.'’-]+){0,2}`;
const FULL_NAME = String.raw`(?!${NAME},)(?:\p{Ll}+ ){0,2}${WORDS}, ${WORDS}`;
const IS_NAME = new RegExp(`^(?:${NAME}|${FULL_NAME})$`, "u");
const OPENS_WITH_NAME = new RegExp(String.raw`^(?:${NAME}(?:,|$)|${FULL_NAME}(?:, (?!\d|pp?\. )|$))`, "u");
const YEAR = /\(\d{4}\)/;
const PLACE = /, (\d+[,( ]|pp?\. )/;

/** Whether `next` is the rest of a title that was cut at a semicolon. */
function continues(piece: string, next: string): boolean {
  if (
    YEAR.test(piece) ||
    PLACE.test(piece) ||
    OPENS_WITH_NAME.test(next) ||
    /^(\(|undefined$|https?:|www\.)/.test(next)
  )
    return false;
  return /\([^)]*$/.test(piece) || /^\p{Ll}+\b/u.test(next) || (OPENS_WITH_NAME.test(piece) && PLACE.test(next));
}

export function scopusReferences(cell: string): string[] {
  const pieces = splitList(cell.replace(/;\s*$/, ""), /;\s/);
  const partsAuthors = pieces.some((piece) => IS_NAME.test(piece));
  const found: string[] = [];
  let [open, isInByline] = ["", false];
  for (const [at, piece] of pieces.entries()) {
    const next = pieces.at(at + 1);
    // An author may have one name, or be a group. Only its place in a byline shows that.
    const isOddName: boolean = isInByline
      ? !/[,(]/.test(piece) && !/^et al\.?$/i.test(piece)
      : partsAuthors && /^\p{Lu}\p{Ll}+$/u.test(piece) && OPENS_WITH_NAME.test(next ?? "");
    isInByline = IS_NAME.test(piece) || isOddName;
    if (next !== undefined && isInByline) open += `${piece}, `;
    else if (next !== undefined && continues(open + piece, next)) open += `${piece}; `;
    else {
      found.push(open + piece);
      open = "";
    }
  }
  return found;
}

/** Scopus writes the references and the count of citations among the notes of formats that have no field for them. */
export function scopusNotes(notes: readonly string[]): { references: string[]; citedBy?: string } {
  const lists = notes.map((note) => /(?:^|; |<p>)References: ?(.*\(\d{4}\).*?)(?:<\/p>)?$/.exec(note)?.[1] ?? "");
  return {
    references: lists.flatMap(scopusReferences),
    citedBy: /(?:^|; |<p>)Cited By(?: \(since \d+\))? ?:? ?(\d+)/im.exec(notes.join("\n"))?.[1],
  };
}
