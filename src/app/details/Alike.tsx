import { select } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { Section } from "../ui/Section";
import { useLimit } from "../ui/use-limit";
import { NodeButton } from "./NodeButton";

export function Alike({ nodeKey: key }: { nodeKey: string }) {
  const [limit, moreLinks] = useLimit(4, 16);
  const found = useAnswer("alike", { key, limit: limit + 1 }) ?? [];
  if (found.length === 0) return null;
  return (
    <Section title="Most like this">
      <ul className="alike">
        {found.slice(0, limit).map((other) => (
          <li key={other.key}>
            <NodeButton node={other} />
            <button
              className="link numeric"
              aria-label={`Likeness ${other.likeness.toFixed(2)}: what it shares with ${other.label}`}
              title="Likeness, from 0 to 1. Click for all that they share."
              onClick={() => select({ kind: "link", source: key, target: other.key })}
            >
              {other.likeness.toFixed(2)}
            </button>
            <span className="name small muted" title={other.grounds.join(", ")}>
              {other.grounds.join(", ")}
            </span>
          </li>
        ))}
      </ul>
      {moreLinks(found.length > limit)}
    </Section>
  );
}
