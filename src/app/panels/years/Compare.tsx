import { useState } from "react";
import { percent } from "../../../core/model/colour-shares";
import { BY_CHANGE, CHANGE_COLOURS, showsChange } from "../../../core/model/style";
import { periodLabel, type Period } from "../../../core/model/years";
import { counted } from "../../../core/util/wording";
import { saveList } from "../../export/save";
import { changeRecipe } from "../../state/history";
import { useRecipe, useSummary, useView } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { visit } from "../../state/view-actions";
import { Choice } from "../../ui/Choice";
import { Glyph } from "../../ui/Glyph";
import { SaveListButton } from "../../ui/SaveListButton";
import { useLimit } from "../../ui/use-limit";

/** Colours the picture by change. With fewer than two periods it takes the `halves`, and of more the first and last. */
export function CompareButton({ halves }: { halves: Period[] | undefined }) {
  const recipe = useRecipe();
  const { years } = recipe.view;
  const isOn = showsChange(recipe);
  const periods = years.length > 1 ? [years[0], years.at(-1)!] : halves;
  const toggle = () =>
    void changeRecipe(({ style, view, ...rest }) => ({
      ...rest,
      style: { ...style, colourBy: isOn ? undefined : BY_CHANGE },
      view: { ...view, years: periods! },
    }));
  return (
    <button
      className="button"
      aria-pressed={isOn}
      disabled={!periods}
      title="See what changed between two periods"
      onClick={toggle}
    >
      Compare
    </button>
  );
}

/** What rose and fell most, each with a line from its first share to its second. */
export function Changes() {
  const { years } = useView();
  const types = useSummary().types.filter(({ kind, count }) => kind !== "years" && count > 0);
  const [chosen, setChosen] = useState(types.find(({ kind }) => kind === "words")?.name);
  const of = types.find(({ name }) => name === chosen)?.name;
  const [limit, moreLinks] = useLimit(5, 15);
  const answer = useAnswer("compare", { of, limit });
  if (!answer) return null;
  const most = Math.max(
    ...[...answer.rises, ...answer.falls].flatMap(({ firstShare, secondShare }) => [firstShare, secondShare]),
  );
  return (
    <>
      <div className="actions">
        <span className="grow muted">Share of rows</span>
        {types.length > 1 && (
          <Choice
            isQuiet
            label="Type to compare"
            none="All types"
            value={of}
            options={types.map(({ name }) => name)}
            onChange={setChosen}
          />
        )}
        <SaveListButton of="the comparison" onSave={() => saveList("compare", { of })} />
      </div>
      {[answer.falls, answer.rises].map((nodes, side) => (
        <div key={side} role="group" aria-label={`More in ${periodLabel(years[side])}`}>
          <p className="actions">
            <Glyph shape="circle" colour={CHANGE_COLOURS[side]} />
            <strong className="name grow">More in {periodLabel(years[side])}</strong>
            <span className="figure">{counted(answer.rows[side], "row")}</span>
          </p>
          <ul className="ranking">
            {nodes.map(({ key, label, first, second, firstShare, secondShare, change }) => (
              <li key={key}>
                <button
                  title={`${label}: ${counted(first, "row")}, then ${second}. G² ${change.toFixed(1)}`}
                  onClick={() => visit(key)}
                >
                  <span className="name">{label}</span>
                  <svg className="slope" viewBox="0 0 36 18" aria-hidden="true">
                    <path
                      d={`M2 17V${16 - (15 * firstShare) / most}L34 ${16 - (15 * secondShare) / most}V17Z`}
                      fill={CHANGE_COLOURS[side]}
                    />
                  </svg>{" "}
                  <span className="figure shares">
                    {percent(firstShare)} → {percent(secondShare)}
                  </span>
                </button>
              </li>
            ))}
          </ul>
          {nodes.length === 0 && <p className="small muted">Nothing has a greater share then.</p>}
        </div>
      ))}
      {moreLinks(answer.hasMore)}
    </>
  );
}
