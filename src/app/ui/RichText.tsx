import { markPattern } from "./marks";

const ADDRESS = /(https?:\/\/[^\s<>"]*[^\s<>".,;:)\]])/;

function marked(text: string, marks: readonly string[]) {
  if (marks.length === 0) return text;
  return text
    .split(
      new RegExp(
        `(${marks
          .toSorted((a, b) => b.length - a.length)
          .map(markPattern)
          .join("|")})`,
        "iu",
      ),
    )
    .map((part, at) => (at % 2 ? <mark key={at}>{part}</mark> : part));
}

/** A user's text, with some words marked and web addresses as links. It is never read as markup. */
export function RichText({ text, marks = [] }: { text: string; marks?: readonly string[] }) {
  return text.split(ADDRESS).map((part, at) =>
    at % 2 ? (
      <a key={at} href={part} target="_blank" rel="noopener noreferrer">
        {part}
      </a>
    ) : (
      <span key={at}>{marked(part, marks)}</span>
    ),
  );
}
