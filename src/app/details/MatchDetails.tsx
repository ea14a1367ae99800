import { unique } from "../../core/util/arrays";
import { useAnswer } from "../state/use-answer";
import { NodeButton } from "./NodeButton";

function Member({ nodeKey }: { nodeKey: string }) {
  const node = useAnswer("node", { key: nodeKey, limit: 0 });
  return node && <NodeButton node={node} />;
}

export function MatchDetails({ keys }: { keys: string[] }) {
  return (
    <div className="section">
      <p className="muted">The nodes of this match</p>
      <h2 className="title ends">
        {unique(keys).map((key) => (
          <Member key={key} nodeKey={key} />
        ))}
      </h2>
    </div>
  );
}
