import { useState } from "react";
import { NOT_AROUND } from "../../../core/model/view-spec";
import type { Answer } from "../../../worker/engine.worker";
import { changeView } from "../../state/history";
import { select, useView } from "../../state/store";
import { drawAnswer, lookAround } from "../../state/view-actions";
import { NodeSearch } from "../../ui/NodeSearch";
import { PairOptions } from "./PairOptions";
import { QueryDialog } from "./QueryDialog";

function startFrom(key: string): void {
  lookAround([key], { ...NOT_AROUND, around: [key] });
  select({ kind: "node", key });
}

export const WordSearch = ({ label }: { label: string }) => (
  <NodeSearch label={label} placeholder={`Type a ${label.toLowerCase()}`} onPick={startFrom} />
);

export function KeywordTools({ answer: { subject, links } }: { answer: Answer<"links"> }) {
  const [isQuerying, setQuerying] = useState(false);
  return (
    <>
      <div className="actions wrap">
        {subject ? (
          <>
            <button className="button" onClick={() => setQuerying(true)}>
              Expand a query
            </button>
            <button
              className="button"
              disabled={links.length < 2}
              onClick={() => drawAnswer({ map: [subject.key, ...links.map(({ b }) => b.key)] })}
            >
              Map these
            </button>
          </>
        ) : (
          <button className="button" onClick={() => changeView({ map: [], expanded: [], pinned: [] })}>
            Map the view
          </button>
        )}
      </div>
      <PairOptions />
      {isQuerying && subject && <QueryDialog nodeKey={subject.key} onClose={() => setQuerying(false)} />}
    </>
  );
}

export function SimilarRelations({ word }: { word: string }) {
  const { like } = useView();
  return (
    <button
      className="button"
      aria-pressed={like === word}
      onClick={() => drawAnswer({ ...NOT_AROUND, like: like === word ? undefined : word })}
    >
      Edges with a similar relation
    </button>
  );
}
