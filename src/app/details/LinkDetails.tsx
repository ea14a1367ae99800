import type { SelectionOf } from "../../core/model/selection";
import { counted, formatNumber } from "../../core/util/wording";
import { saveList } from "../export/save";
import { mergeByHand } from "../state/source-actions";
import { useSummary, useView } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { lookAround } from "../state/view-actions";
import { Section } from "../ui/Section";
import { useLimit } from "../ui/use-limit";
import { ActionButtons } from "./ActionButtons";
import { DirectEdges } from "./DirectEdges";
import { Gone, NodeButton } from "./NodeButton";
import { Paths } from "./Paths";
import { SharedWords } from "./SharedWords";
import { SourceRows } from "./SourceRows";

export function LinkDetails({ selection }: { selection: SelectionOf<"link"> }) {
  const { links } = useView();
  const { hasSeveralSources } = useSummary();
  const [limit, moreLinks] = useLimit(40, 100);
  const link = useAnswer("link", { ...selection, limit });
  if (!link) return link === null && <Gone />;
  const { source, target, weight, jaccard, groups, direct, sharedWords } = link;
  // A merge across sources is stored as a decision, so that the review of name matches includes it.
  const isReviewed = hasSeveralSources && source.type === target.type;
  const drawShared = () =>
    lookAround([source.key, target.key], { shared: true, links: links && { ...links, drawn: undefined } });
  return (
    <>
      <div className="section">
        <p className="muted">Pair</p>
        <h2 className="title ends">
          <NodeButton node={source} />
          <NodeButton node={target} />
        </h2>
        <DirectEdges {...direct} />
        <ActionButtons keys={[source.key, target.key]} except={isReviewed ? "Merge…" : undefined} />
        {isReviewed && (
          <button className="button" onClick={() => mergeByHand([source.key, target.key])}>
            Merge these two
          </button>
        )}
      </div>
      <SharedWords words={sharedWords} />
      {direct.rows + sharedWords.length > 0 && (
        <SourceRows
          selection={selection}
          labels={sharedWords.length > 0 ? sharedWords : [source.label, target.label]}
        />
      )}
      <div className="section">
        {weight > 0 ? (
          <>
            <p>
              They share {counted(weight, "neighbour")}: an overlap of {jaccard.toFixed(2)}, or{" "}
              {formatNumber(Math.round(100 * jaccard))}% of all that either has.
            </p>
            <button className="button" onClick={drawShared}>
              Draw what they share
            </button>
          </>
        ) : (
          <p className="muted">They have no neighbour in common.</p>
        )}
      </div>
      {groups.map(({ type, total, nodes, jaccard: own }) => (
        <Section
          key={type}
          title={`Shared: ${type}`}
          onSave={() => saveList("shared", { ...selection, type })}
          aside={<span className="muted">{formatNumber(total)}</span>}
        >
          {type === links?.via && own !== jaccard && (
            <p className="small muted">Links counts only this type, which gives an overlap of {own.toFixed(2)}.</p>
          )}
          <div className="chips">
            {nodes.map((node) => (
              <NodeButton key={node.key} node={node} className="chip" />
            ))}
          </div>
          {total > 40 && moreLinks(total > limit)}
        </Section>
      ))}
      <Paths ends={[source, target]} />
    </>
  );
}
