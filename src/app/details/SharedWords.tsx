import { Section } from "../ui/Section";

/** What makes two documents alike. */
export function SharedWords({ words }: { words: readonly string[] }) {
  if (words.length === 0) return null;
  return (
    <Section title="Words that they share">
      <p>{words.join(" · ")}</p>
    </Section>
  );
}
