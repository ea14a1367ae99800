import { ChevronRight } from "lucide-react";
import { useState } from "react";
import { layoutOf } from "../../core/model/layouts";
import { total } from "../../core/util/arrays";
import { formatNumber } from "../../core/util/wording";
import type { Answer } from "../../worker/engine.worker";
import { saveList } from "../export/save";
import { useRecipe } from "../state/store";
import { EXPANSION_STEP, showMore } from "../state/view-actions";
import { Glyph } from "../ui/Glyph";
import { Section } from "../ui/Section";
import { Neighbour } from "./Neighbour";

type Node = NonNullable<Answer<"node">>;

export function Neighbours({ node, onListMore }: { node: Node; onListMore: () => void }) {
  const isCloseUp = layoutOf(useRecipe()) === "close-up";
  const [listed, setListed] = useState<string>();
  const hasSeveralRelations = node.groups.some(({ neighbours }) =>
    neighbours
      .flatMap(({ edges }) => edges)
      .some(({ relation, isInferred }, _, [first]) => isInferred || relation !== first.relation),
  );
  const undrawn = total(node.groups.map((group) => group.undrawn));
  return (
    <Section
      title="Neighbours"
      onSave={() => saveList("neighbours", { key: node.key })}
      aside={
        isCloseUp && <span className="muted">{undrawn === 0 ? "all shown" : `${formatNumber(undrawn)} not shown`}</span>
      }
    >
      {node.groups.map(({ type, shape, colour, total: count, undrawn: left, neighbours }) => (
        <div key={type} className="neighbour-group" role="group" aria-label={type}>
          <button
            className="group-head"
            aria-expanded={listed === type}
            onClick={() => setListed(listed === type ? undefined : type)}
          >
            <Glyph shape={shape} colour={colour} />
            <span className="name">{type}</span>
            <span className="numeric">{formatNumber(count)}</span>
            <ChevronRight aria-hidden="true" />
          </button>
          {isCloseUp && left > 0 && (
            <button className="link" onClick={() => showMore(node.key, type)}>
              {left > EXPANSION_STEP ? `Show ${EXPANSION_STEP} of ${formatNumber(left)} more` : `Show ${left} more`}
            </button>
          )}
          {listed === type && (
            <ul>
              {neighbours.map((other) => (
                <Neighbour key={other.key} node={node} other={other} namesRelations={hasSeveralRelations} />
              ))}
              {neighbours.length < count && (
                <li>
                  <button className="link" onClick={onListMore}>
                    List more
                  </button>
                </li>
              )}
            </ul>
          )}
        </div>
      ))}
    </Section>
  );
}
