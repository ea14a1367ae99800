import { percent } from "../../../core/model/colour-shares";
import type { Recipe } from "../../../core/model/recipe";
import { BY_CHANGE, CHANGE_COLOURS, showsChange } from "../../../core/model/style";
import type { Period } from "../../../core/model/periods";
import { isEqual } from "../../../core/util/objects";
import { counted } from "../../../core/util/wording";
import { saveList } from "../../export/save";
import { changeRecipe } from "../../state/history";
import { useRecipe, useSummary, useView } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { useListChoice } from "../../state/use-list-choice";
import { visit } from "../../state/view-actions";
import { Choice } from "../../ui/Choice";
import { Glyph } from "../../ui/Glyph";
import { SaveListButton } from "../../ui/SaveListButton";
import { useLimit } from "../../ui/use-limit";
import { useDating } from "./use-dating";

const firstAndLast = (periods: Period[]) => [periods[0], periods.at(-1)!];

function comparing({ style, view, ...rest }: Recipe, years: Period[]): Recipe {
  const beforeCompare = { colourBy: style.colourBy, years: view.years.length > 0 ? view.years : undefined };
  return { ...rest, style: { ...style, colourBy: BY_CHANGE, beforeCompare }, view: { ...view, years } };
}

/** Periods that the user has changed meanwhile stay as they are. */
function withoutCompare({ style: { beforeCompare = {}, ...style }, view, ...rest }: Recipe): Recipe {
  const { colourBy, years } = beforeCompare;
  const isUntouched = years && (years.length === 1 || isEqual(firstAndLast(years), view.years));
  return {
    ...rest,
    style: { ...style, colourBy: colourBy === BY_CHANGE ? undefined : colourBy },
    view: isUntouched ? { ...view, years } : view,
  };
}

/** Colours the picture by change. It uses `halves` if there are under two periods, and the first and last of more. */
export function CompareButton({ halves }: { halves: Period[] | undefined }) {
  const recipe = useRecipe();
  const { years } = recipe.view;
  const isOn = showsChange(recipe);
  const periods = years.length > 1 ? firstAndLast(years) : halves;
  const toggle = () => void changeRecipe((before) => (isOn ? withoutCompare(before) : comparing(before, periods!)));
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
  const [chosen = types.find(({ kind }) => kind === "words")?.name, setChosen] = useListChoice("comparedType");
  const of = types.find(({ name }) => name === chosen)?.name;
  const dating = useDating();
  const [limit, moreLinks] = useLimit(5, 15);
  const answer = useAnswer("compare", { of, limit });
  if (!answer) return null;
  const most = Math.max(
    ...[...answer.rises, ...answer.falls].flatMap(({ firstShare, secondShare }) => [firstShare, secondShare]),
  );
  return (
    <>
      <div className="actions">
        <span className="grow muted">Share of {dating.row}s</span>
        {types.length > 1 && (
          <Choice
            isQuiet
            label="Type to compare"
            none="All types"
            value={of}
            options={types.map(({ name }) => name)}
            onChange={(next) => setChosen(next ?? "")}
          />
        )}
        <SaveListButton of="the comparison" onSave={() => saveList("compare", { of })} />
      </div>
      {[answer.falls, answer.rises].map((nodes, side) => (
        <div key={side} role="group" aria-label={`More in ${dating.period(years[side])}`}>
          <p className="actions">
            <Glyph shape="circle" colour={CHANGE_COLOURS[side]} />
            <strong className="name grow">More in {dating.period(years[side])}</strong>
            <span className="numeric">{counted(answer.rows[side], dating.row)}</span>
          </p>
          <ul className="ranking">
            {nodes.map(({ key, label, first, second, firstShare, secondShare }) => (
              <li key={key}>
                <button title={`${label}: ${counted(first, dating.row)}, then ${second}`} onClick={() => visit(key)}>
                  <span className="name">{label}</span>
                  <svg className="slope" viewBox="0 0 36 18" aria-hidden="true">
                    <path
                      d={`M2 17V${16 - (15 * firstShare) / most}L34 ${16 - (15 * secondShare) / most}V17Z`}
                      fill={CHANGE_COLOURS[side]}
                    />
                  </svg>{" "}
                  <span className="numeric shares">
                    {percent(firstShare)} → {percent(secondShare)}
                  </span>
                </button>
              </li>
            ))}
          </ul>
          {nodes.length === 0 && <p className="small muted">Nothing has a greater share in this period.</p>}
        </div>
      ))}
      {moreLinks(answer.hasMore)}
    </>
  );
}
