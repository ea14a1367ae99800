import type { ComponentProps } from "react";
import type { NodeInfo } from "../../core/model/scene";
import { visit } from "../state/view-actions";
import { Glyph } from "../ui/Glyph";

export function NodeButton({ node, ...rest }: { node: NodeInfo } & ComponentProps<"button">) {
  return (
    <button className="node-button" title={`${node.label} (${node.type})`} onClick={() => visit(node.key)} {...rest}>
      <Glyph shape={node.shape} colour={node.colour} />
      <span>{node.label}</span>
    </button>
  );
}

export const Gone = () => <p className="section muted">What was selected is no longer in the graph.</p>;
