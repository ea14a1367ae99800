import { useState } from "react";
import type { NodeInfo } from "../../core/model/scene";
import { NOT_AROUND } from "../../core/model/view-spec";
import { counted } from "../../core/util/wording";
import { useView } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { drawAnswer } from "../state/view-actions";
import { Choice } from "../ui/Choice";
import { Section } from "../ui/Section";
import { useLimit } from "../ui/use-limit";
import { ARROWS } from "./arrows";

export function Paths({ ends }: { ends: [NodeInfo, NodeInfo] }) {
  const view = useView();
  const keys = ends.map(({ key }) => key);
  const [limit, moreLinks] = useLimit(4, 20);
  // The node from which arrows are followed. Once the paths are drawn, the view holds it.
  const [chosen, setChosen] = useState<string>();
  const isDrawn = keys.every((key) => view.paths?.includes(key));
  const start = isDrawn ? (view.followArrows ? view.paths![0] : undefined) : chosen;
  const startingAt = (key?: string): [string, string] => (key === keys[1] ? [keys[1], keys[0]] : [keys[0], keys[1]]);
  const [source, target] = startingAt(start);
  const found = useAnswer("paths", { source, target, followArrows: start !== undefined, limit });
  if (!found) return null;

  const { count, length, paths, hasArrows, followArrows } = found;
  const draw = (from: string | undefined) =>
    drawAnswer({
      ...NOT_AROUND,
      paths: startingAt(from),
      followArrows: from === undefined ? undefined : true,
      hidden: view.hidden.filter((key) => !keys.includes(key)),
    });
  const manner = followArrows ? ", following arrows" : hasArrows ? ", ignoring arrows" : "";
  const hidden = view.hidden.filter((key) => !keys.includes(key)).length;
  return (
    <Section title="Shortest paths">
      {hasArrows && (
        <Choice
          label="Direction of the paths"
          none="Ignore arrows"
          value={start}
          options={ends.map(({ key, label }) => [key, `Follow arrows from ${label}`] as const)}
          onChange={(from) => (setChosen(from), isDrawn && draw(from))}
        />
      )}
      <p>
        {count > 0
          ? `${counted(count, "path")} of ${counted(length, "edge")}${manner}.`
          : `No path ${followArrows ? "follows the arrows that way" : "joins these two"} under the present filters.`}
        {hidden > 0 && ` Paths avoid the ${hidden === 1 ? "hidden node" : counted(hidden, "hidden node")}.`}
      </p>
      <ul className="tips small muted">
        {paths.map((path, at) => (
          <li key={at}>
            {path.map(({ label, direction }) => (direction ? `${ARROWS[direction]} ${label}` : label)).join(" ")}
          </li>
        ))}
      </ul>
      {moreLinks(count > limit)}
      <button className="button" disabled={count === 0} onClick={() => draw(start)}>
        Draw the paths
      </button>
    </Section>
  );
}
