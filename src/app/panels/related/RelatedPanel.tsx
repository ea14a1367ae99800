import { useState } from "react";
import { KEYWORD_RELATION } from "../../../core/model/graph";
import { NOT_AROUND, UNFOCUSED } from "../../../core/model/view-spec";
import { counted, formatNumber } from "../../../core/util/wording";
import { saveList } from "../../export/save";
import { changeView } from "../../state/history";
import { select, useRecipe, useStore, useView } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { useListChoice } from "../../state/use-list-choice";
import { drawAnswer, lookAround, visit } from "../../state/view-actions";
import { Bar } from "../../ui/Bar";
import { Choice } from "../../ui/Choice";
import { NodeSearch } from "../../ui/NodeSearch";
import { Section } from "../../ui/Section";
import { useLimit } from "../../ui/use-limit";
import { PairOptions } from "./PairOptions";
import { QueryDialog } from "./QueryDialog";

export function RelatedPanel() {
  const { sources } = useRecipe();
  const isKeywords = sources.length === 1 && sources.some(({ model }) => model.keywords);
  const selection = useStore((state) => state.selection);
  // The panel follows the selected node, and keeps that node while an edge is selected.
  const [last, setLast] = useState<string>();
  const key = selection?.kind === "node" ? selection.key : last;
  if (key !== last) setLast(key);
  const [order, setOrder] = useListChoice("relatedOrder");
  if (!isKeywords && !sources.some(({ model }) => model.trios)) return null;

  const start = (picked: string) => {
    lookAround([picked], { ...NOT_AROUND, around: [picked] });
    select({ kind: "node", key: picked });
  };
  const save = () =>
    key === undefined
      ? saveList("edges", undefined, UNFOCUSED)
      : saveList("related", { to: key, similar: order !== undefined }, UNFOCUSED);
  const picker = (
    <Choice
      isQuiet
      label="Order"
      none="Strongest"
      value={order}
      options={[["similar", isKeywords ? "Similar" : "Nearest by vector"]]}
      onChange={(next) => setOrder(next as typeof order)}
    />
  );
  return (
    <Section title="Related" onSave={save} aside={key !== undefined && picker}>
      <NodeSearch
        label={isKeywords ? "Keyword" : "Word"}
        placeholder={isKeywords ? "Type a keyword" : "Type a word"}
        onPick={start}
      />
      {key !== undefined && <Partners nodeKey={key} similar={order !== undefined} isKeywords={isKeywords} />}
      {key === undefined && isKeywords && <StrongestPairs />}
      {isKeywords && (
        <div className="actions wrap">
          <button className="link" onClick={() => changeView({ map: [], expanded: [], pinned: [] })}>
            Map the view
          </button>
          {key !== undefined && (
            <button className="link" onClick={() => (select(undefined), setLast(undefined))}>
              Strongest pairs
            </button>
          )}
        </div>
      )}
      {isKeywords && <PairOptions />}
    </Section>
  );
}

function Partners({ nodeKey: key, similar, isKeywords }: { nodeKey: string; similar: boolean; isKeywords: boolean }) {
  const { like } = useView();
  const [limit, moreLinks] = useLimit(10, 20);
  const [isQuerying, setQuerying] = useState(false);
  const answer = useAnswer("related", { key, similar, limit: limit + 1 });
  if (!answer) return null;
  const partners = answer.partners.slice(0, limit);
  return (
    <>
      <p>
        <strong>{answer.label}</strong>{" "}
        {answer.documents !== undefined && <span className="muted">in {counted(answer.documents, "document")}</span>}
      </p>
      <ul className="ranking pairs">
        {partners.map(({ key: other, label, weight, both, documents, colour }) => (
          <li key={other}>
            <button title={`Expand ${label}`} onClick={() => visit(other)}>
              <span className="name">{label}</span>
              <Bar value={weight} most={partners[0].weight} colour={colour} />
            </button>
            {both !== undefined && (
              <button
                className="link numeric counts"
                aria-label={`${counted(both, "document")} with ${label}`}
                title={`${formatNumber(both)} of the ${formatNumber(documents!)} documents with ${label} hold both. Click to read them.`}
                onClick={() => select({ kind: "edge", source: key, target: other, relation: KEYWORD_RELATION })}
              >
                {formatNumber(both)}/{formatNumber(documents!)}
              </button>
            )}
          </li>
        ))}
      </ul>
      {partners.length === 0 && <p className="muted">None under the present minimums and filters.</p>}
      {moreLinks(answer.partners.length > limit)}
      {isKeywords ? (
        <div className="actions wrap">
          <button className="button" onClick={() => setQuerying(true)}>
            Expand a query
          </button>
          <button
            className="button"
            disabled={partners.length < 2}
            onClick={() => drawAnswer({ map: [key, ...partners.map((partner) => partner.key)] })}
          >
            Map these
          </button>
        </div>
      ) : (
        <button
          className="button"
          aria-pressed={like === answer.label}
          onClick={() => drawAnswer({ ...NOT_AROUND, like: like === answer.label ? undefined : answer.label })}
        >
          Edges with a similar relation
        </button>
      )}
      {isQuerying && <QueryDialog nodeKey={key} onClose={() => setQuerying(false)} />}
    </>
  );
}

function StrongestPairs() {
  const [limit, moreLinks] = useLimit(6, 20);
  const pairs = useAnswer("strongestPairs", { limit }) ?? [];
  return (
    <>
      <ul className="ranking pairs" aria-label="Strongest pairs">
        {pairs.map(({ source, target, relation, weight }) => (
          <li key={`${source.key} ${target.key}`}>
            <button onClick={() => select({ kind: "edge", source: source.key, target: target.key, relation })}>
              <span className="pair">
                <span className="name">{source.label} ·</span> <span className="name">{target.label}</span>
              </span>
              <Bar value={weight} most={pairs[0].weight} colour={source.colour} />
            </button>
          </li>
        ))}
      </ul>
      {moreLinks(pairs.length === limit)}
    </>
  );
}
