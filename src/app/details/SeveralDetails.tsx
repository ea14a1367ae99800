import { counted } from "../../core/util/wording";
import { Gallery } from "../images/Gallery";
import { useAnswer } from "../state/use-answer";
import { useLimit } from "../ui/use-limit";
import { ActionButtons } from "./ActionButtons";
import { NodeButton } from "./NodeButton";

export function SeveralDetails({ keys }: { keys: string[] }) {
  const [limit, moreLinks] = useLimit(30, 100);
  const nodes = useAnswer("several", { keys, limit }) ?? [];
  return (
    <div className="section">
      <p className="muted">Selected</p>
      <h2 className="title">{counted(keys.length, "node")}</h2>
      <ActionButtons keys={keys} />
      <Gallery keys={keys} />
      <div className="chips">
        {nodes.map((node) => (
          <NodeButton key={node.key} node={node} className="chip" />
        ))}
      </div>
      {moreLinks(keys.length > limit)}
    </div>
  );
}
