import { formatValue } from "../../../core/model/attribute";
import { KEYWORD_RELATION } from "../../../core/model/graph";
import type { Selection } from "../../../core/model/selection";
import { counted, formatNumber } from "../../../core/util/wording";
import type { Answer } from "../../../worker/engine.worker";
import { select, useStore } from "../../state/store";
import { visit } from "../../state/view-actions";
import { Bar } from "../../ui/Bar";

type Link = Answer<"links">["links"][number];

function selectionOf({ a, b, both, relation = both === undefined ? undefined : KEYWORD_RELATION }: Link): Selection {
  const ends = { source: a.key, target: b.key };
  return relation === undefined ? { kind: "link", ...ends } : { kind: "edge", ...ends, relation };
}

/** Pairs, or the other ends of one node's links. Either leads to what the two share. */
export function LinkList({ answer: { subject, links } }: { answer: Answer<"links"> }) {
  const selection = useStore((state) => state.selection);
  const isSelected = ({ a, b }: Link) =>
    (selection?.kind === "link" || selection?.kind === "edge") &&
    selection.source === a.key &&
    selection.target === b.key;
  return (
    <ul className="ranking pairs" aria-label={subject ? `Closest to ${subject.label}` : "Strongest pairs"}>
      {links.map((link) => {
        const { a, b, score, grounds, both, documents } = link;
        const bar = <Bar value={score} most={links[0].score} colour={b.colour} />;
        const shares = { "aria-current": isSelected(link), onClick: () => select(selectionOf(link)) };
        return (
          <li key={`${a.key} ${b.key} ${link.relation ?? ""}`}>
            {subject ? (
              <>
                <button title={`Go to ${b.label}`} onClick={() => visit(b.key)}>
                  <span className="partner">
                    <span className="name">{b.label}</span>{" "}
                    {grounds && <span className="name small muted">{grounds.join(", ")}</span>}
                    {both !== undefined && (
                      <span className="name small muted">
                        in {formatNumber(both)} of its {counted(documents!, "document")}
                      </span>
                    )}
                  </span>
                </button>
                <button
                  className="score"
                  aria-label={`${formatValue(score)} in common with ${b.label}`}
                  title={`What ${a.label} and ${b.label} share`}
                  {...shares}
                >
                  {bar}
                </button>
              </>
            ) : (
              <button title={`What ${a.label} and ${b.label} share`} {...shares}>
                <span className="pair">
                  <span className="name">{a.label} ·</span> <span className="name">{b.label}</span>
                </span>
                {bar}
              </button>
            )}
          </li>
        );
      })}
    </ul>
  );
}
