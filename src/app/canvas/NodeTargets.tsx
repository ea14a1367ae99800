import { useEffect, useRef, useState, type KeyboardEvent } from "react";
import { best } from "../../core/util/arrays";
import type { NodeInfo, Point, Positions } from "../../core/model/picture";
import { openMenuFrom } from "../selection/SelectionMenu";
import { visit } from "../state/view-actions";

const MOST_TARGETS = 400;
const DIRECTIONS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

interface Props {
  nodes: readonly Pick<NodeInfo, "key" | "label" | "type">[];
  onScreen: Positions;
  onFocus: (key: string | undefined) => void;
}

/** An unseen button over each node, for keyboards and screen readers. Arrow keys go to the nearest node that way. */
export function NodeTargets({ nodes: all, onScreen, onFocus }: Props) {
  const nodes = all.slice(0, MOST_TARGETS);
  const [focused, setFocused] = useState<string>();
  const [hasLeft, setHasLeft] = useState(true);
  const current = Math.max(
    0,
    nodes.findIndex(({ key }) => key === focused),
  );
  const group = useRef<HTMLDivElement>(null);
  const isGone = !hasLeft && nodes[current]?.key !== focused;
  // The focus stays in the picture when its node is hidden.
  useEffect(() => {
    if (isGone && document.activeElement === document.body)
      group.current!.querySelector("button")?.focus({ preventScroll: true });
  }, [isGone]);
  const move = (event: KeyboardEvent<HTMLElement>) => {
    const direction = DIRECTIONS[event.key];
    // Not every browser passes Shift on to the click that Enter makes.
    if (event.key === "Enter" && event.shiftKey) {
      event.preventDefault();
      visit(nodes[current].key, { adds: true });
    }
    if (!direction) return;
    event.preventDefault();
    const next = best(nodes.keys(), (at) => {
      const [x, y] = [onScreen[at].x - onScreen[current].x, onScreen[at].y - onScreen[current].y];
      const ahead = x * direction.x + y * direction.y;
      return ahead > 0 ? -ahead - 2 * Math.abs(x * direction.y - y * direction.x) : -Infinity;
    });
    if (next !== undefined) (event.currentTarget.children[next] as HTMLElement).focus({ preventScroll: true });
  };
  return (
    <div ref={group} className="node-targets" role="group" aria-label="Nodes in the picture" onKeyDown={move}>
      {nodes.map(({ key, label, type }, at) => (
        <button
          key={key}
          aria-label={`${label}, ${type}`}
          tabIndex={at === current ? 0 : -1}
          style={{ left: onScreen[at].x, top: onScreen[at].y }}
          onClick={({ shiftKey }) => visit(key, { adds: shiftKey })}
          onContextMenu={(event) => openMenuFrom(event, key)}
          onFocus={() => (setFocused(key), setHasLeft(false), onFocus(key))}
          onBlur={({ target, relatedTarget }) => {
            onFocus(undefined);
            if (group.current?.contains(relatedTarget)) return;
            // Chromium also blurs a button as it is removed.
            setTimeout(() => target.isConnected && setHasLeft(true));
          }}
        />
      ))}
    </div>
  );
}
