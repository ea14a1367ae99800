import { useState } from "react";
import { textColumnOf } from "../../../core/model/text-column";
import { toggled } from "../../../core/util/arrays";
import { formatNumber } from "../../../core/util/wording";
import { saveList } from "../../export/save";
import { changeView } from "../../state/history";
import { useRecipe, useSummary, useView } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { Section } from "../../ui/Section";
import { ColourChart } from "./ColourChart";
import { ColourEditor } from "./ColourEditor";
import "./colours.css";

export function ColoursPanel() {
  const { colours: chosen } = useView();
  const kinds = useSummary().types.map(({ kind }) => kind);
  const isProse = useRecipe().sources.every(({ model }) => textColumnOf(model));
  const answer = useAnswer("colours");
  const [isEditing, setEditing] = useState(false);
  const present = answer?.filter(({ isInGraph }) => isInGraph) ?? [];
  // In prose, "black" and "rose" are seldom what it is about. A filter that is on stays within reach.
  if (isProse && chosen.length === 0) return null;
  if (kinds.includes("keywords") || (!kinds.includes("words") && present.filter(({ isMeant }) => isMeant).length < 2))
    return null;

  const isAll = present.length > 0 && present.every(({ word }) => chosen.includes(word));
  const editButton = (
    <button className="plain" onClick={() => setEditing(!isEditing)}>
      {isEditing ? "Done" : "Edit list"}
    </button>
  );
  return (
    <Section title="Colour words" aside={editButton} onSave={() => saveList("colours")}>
      {isEditing ? (
        <ColourEditor />
      ) : present.length === 0 ? (
        answer && (
          <p className="muted">No word of the list is in this graph. Edit it to add your own, in any language.</p>
        )
      ) : (
        <div className="chips">
          {present.map(({ word, colour, rows, hasEdges }) => (
            <button
              key={word}
              className="chip"
              aria-pressed={chosen.includes(word)}
              disabled={!hasEdges && !chosen.includes(word)}
              onClick={() => changeView({ colours: toggled(chosen, word) })}
            >
              <span className="swatch" style={{ background: colour }} />
              {word} <span className="muted">{formatNumber(rows)}</span>
            </button>
          ))}
          <button
            className="chip"
            aria-pressed={isAll}
            disabled={!isAll && !present.some(({ hasEdges }) => hasEdges)}
            onClick={() => changeView({ colours: isAll ? [] : present.map(({ word }) => word) })}
          >
            All colours
          </button>
        </div>
      )}
      {!isEditing && present.some(({ rows, hasEdges }) => rows > 0 && !hasEdges) && (
        <p className="small muted">A greyed word is in this view’s rows, but has no edge here to filter by.</p>
      )}
      {!isEditing && present.length > 0 && <ColourChart />}
    </Section>
  );
}
