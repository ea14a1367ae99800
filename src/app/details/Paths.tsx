import { NOT_AROUND } from "../../core/model/view-spec";
import { counted } from "../../core/util/wording";
import { useAnswer } from "../state/use-answer";
import { drawAnswer } from "../state/view-actions";
import { Section } from "../ui/Section";
import { useLimit } from "../ui/use-limit";

export function Paths({ source, target }: { source: string; target: string }) {
  const [limit, moreLinks] = useLimit(4, 20);
  const found = useAnswer("paths", { source, target, limit });
  if (!found) return null;
  const { count, length, paths } = found;
  return (
    <Section title="Shortest paths">
      <p>
        {count > 0
          ? `${counted(count, "path")} of ${counted(length, "edge")}, in either direction.`
          : "No path joins these two under the present filters."}
      </p>
      <ul className="tips small muted">
        {paths.map((path, at) => (
          <li key={at}>{path.map(({ label }) => label).join(" – ")}</li>
        ))}
      </ul>
      {moreLinks(count > limit)}
      <button
        className="button"
        disabled={count === 0}
        onClick={() => drawAnswer({ ...NOT_AROUND, paths: [source, target] })}
      >
        Draw the paths
      </button>
    </Section>
  );
}
