import { formatNumber } from "../../core/util/wording";
import { UNFOCUSED } from "../../core/model/view-spec";
import { changeRecipe, changeView } from "../state/history";
import { useView } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { FRESH_PICTURE } from "../state/view-actions";
import { Choice } from "../ui/Choice";

const WAYS = ["upstream", "downstream"] as const;
const TITLES = { upstream: ["Upstream", "Ancestors"], downstream: ["Downstream", "Descendants"] };
const MOST_STEPS = 30;

/** Narrows the view to what leads to a node, or to what it leads to. */
export function Lineage({ nodeKey }: { nodeKey: string }) {
  const view = useView();
  const lineage = useAnswer("lineage", { key: nodeKey });
  const ways = WAYS.filter((way) => lineage && (lineage[way].count > 0 || view[way] === nodeKey));
  if (!lineage || ways.length === 0) return null;
  const on = ways.filter((way) => view[way] === nodeKey);

  function toggle(way: (typeof WAYS)[number]) {
    if (on.includes(way))
      return void changeView({ [way]: undefined, ...(on.length === 1 && { steps: undefined, isFamily: undefined }) });
    void changeRecipe(({ style, view: before, ...recipe }) => ({
      ...recipe,
      style: { ...style, layout: lineage?.suitsTree ? "tree" : style.layout },
      view: {
        ...before,
        ...FRESH_PICTURE,
        ...(on.length === 0 && UNFOCUSED),
        [way]: nodeKey,
        steps: before.steps,
        isFamily: lineage?.isFamily ? true : undefined,
        hidden: before.hidden.filter((key) => key !== nodeKey),
        links: before.links && { ...before.links, drawn: undefined },
      },
    }));
  }

  const furthest = Math.min(MOST_STEPS, Math.max(1, ...on.map((way) => lineage[way].steps)));
  const unit = lineage.isFamily ? "generation" : "step";
  const steps = Array.from(
    { length: furthest },
    (_, at) => [`${at + 1}`, `${at + 1} ${unit}${at > 0 ? "s" : ""}`] as const,
  );
  return (
    <div className="actions wrap">
      {ways.map((way) => (
        <button key={way} className="button" aria-pressed={on.includes(way)} onClick={() => toggle(way)}>
          {TITLES[way][Number(lineage.isFamily)]} ({formatNumber(lineage[way].count)})
        </button>
      ))}
      {on.length > 0 && (
        <Choice
          label="Steps to follow"
          value={view.steps?.toString()}
          none={`All ${unit}s`}
          options={steps}
          onChange={(value) => changeView({ steps: value === undefined ? undefined : Number(value) })}
        />
      )}
    </div>
  );
}
