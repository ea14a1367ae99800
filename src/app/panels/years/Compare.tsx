import { formatNumber } from "../../../core/util/wording";
import { NodeButton } from "../../details/NodeButton";
import { saveList } from "../../export/save";
import { changeRecipe } from "../../state/history";
import { useRecipe } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { Glyph } from "../../ui/Glyph";
import { SaveListButton } from "../../ui/SaveListButton";
import { halves } from "./bins";

const NODES_NAMED = 4;

/** Colours the graph by period. With fewer than two periods, it first cuts the years of what is in focus in half. */
export function Compare({ years }: { years: readonly [year: number, rows: number][] }) {
  const { view, style } = useRecipe();
  const isOn = style.colourBy === "period" && view.years.length > 1;
  const yearsAround = useAnswer("yearsAround");
  const within = view.years.at(0);
  const periods = view.years.length > 1 ? view.years : (halves(yearsAround ?? [], within) ?? halves(years, within));
  const toggle = () =>
    void changeRecipe((recipe) => ({
      ...recipe,
      style: { ...recipe.style, colourBy: isOn ? undefined : "period", ...(!isOn && { layout: undefined }) },
      view: { ...recipe.view, years: periods! },
    }));
  return (
    <>
      <div className="actions">
        <button
          className="button"
          aria-pressed={isOn}
          disabled={!periods || !yearsAround}
          title="Colour the graph by period"
          onClick={toggle}
        >
          Compare
        </button>
        <span className="grow" />
        {isOn && <SaveListButton of="the comparison" onSave={() => saveList("compare")} />}
      </div>
      {isOn && <Sides />}
    </>
  );
}

function Sides() {
  return useAnswer("compare", { limit: NODES_NAMED })?.map(({ name, colour, total, nodes }) => (
    <div key={name} className="side" role="group" aria-label={name}>
      <p className="actions">
        <Glyph shape="circle" colour={colour} />
        <strong className="name grow">{name}</strong>
        <span className="figure">{formatNumber(total)} in the view</span>
      </p>
      <div className="chips">
        {nodes.map((node) => (
          <NodeButton key={node.key} node={{ ...node, colour }} className="chip" />
        ))}
      </div>
    </div>
  ));
}
