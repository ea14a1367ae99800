// The parts of Appearance that finish a figure: ranges, colours of single values, and labels of single nodes.
import { clamp } from "../../core/util/arrays";
import { counted } from "../../core/util/wording";
import { PIXEL_RANGE } from "../../core/model/pixel-range";
import type { Scene } from "../../core/model/scene";
import { keysOf } from "../../core/model/selection";
import { nodeScaleAt } from "../../core/scene/frame";
import { labellingOf, setLabelling, type Labelling } from "../state/annotations";
import { changeStyle } from "../state/history";
import { useRecipe, useStore } from "../state/store";
import { ChoiceField } from "../ui/ChoiceField";
import { ColourInput } from "../ui/ColourInput";
import { Field } from "../ui/Field";
import { NumberField } from "../ui/NumberField";

const RANGES = { sizeRange: ["Smallest radius", "Largest radius"], widthRange: ["Thinnest edge", "Thickest edge"] };

function drawnRange(scene: Scene, field: keyof typeof RANGES): number[] {
  const isSize = field === "sizeRange";
  const lengths = isSize ? Array.from(scene.nodes.radius) : scene.edges.styles.map(({ width }) => width);
  const scale = isSize ? nodeScaleAt(scene, scene.printZoom ?? 1) : 1;
  const ends = [Math.min, Math.max].map((pick) => lengths.reduce((a, b) => pick(a, b), lengths[0] ?? 1));
  return ends.map((length) => Math.round(10 * scale * length) / 10);
}

/** An end that passes the other takes it along. Emptying either brings back the usual range. */
export function RangeFields({ scene, field }: { scene: Scene; field: keyof typeof RANGES }) {
  const given = useRecipe().style[field];
  const range = given ?? drawnRange(scene, field);
  function change(end: number, value: number | undefined) {
    if (value === undefined) return changeStyle({ [field]: undefined });
    const ends = end === 0 ? [value, Math.max(value, range[1])] : [Math.min(value, range[0]), value];
    changeStyle({ [field]: ends.map((length) => clamp(length, PIXEL_RANGE.least, PIXEL_RANGE.most)) });
  }
  return (
    <div className="range-fields">
      {RANGES[field].map((name, end) => (
        <NumberField
          key={name}
          name={name}
          value={given?.[end]}
          usual={String(range[end])}
          onChange={(value) => change(end, value)}
        />
      ))}
    </div>
  );
}

/** A colour for each value in the legend, or for each type where nodes are coloured by type. */
export function ValueColours({ scene: { legend }, channel }: { scene: Scene; channel: "Colour" | "Edge colour" }) {
  const { colours = [], types } = useRecipe().style;
  const scale = legend.scales.find((each) => each.channel === channel);
  const ofValues = (scale?.entries ?? []).flatMap(({ name, colour, colourKey: key, drawn }) => {
    if (!key || drawn === 0) return [];
    const others = colours.filter(({ attribute, value }) => attribute !== key.attribute || value !== key.value);
    return { name, colour, choose: (colour: string) => changeStyle({ colours: [...others, { ...key, colour }] }) };
  });
  const ofTypes = legend.types.map(({ type, colour }) => ({
    name: type,
    colour,
    choose: (colour: string) =>
      changeStyle({ types: [...types.filter((each) => each.type !== type), { type, colour }] }),
  }));
  const rows = scale || channel !== "Colour" ? ofValues : ofTypes;
  const kept = colours.filter(({ attribute }) => attribute !== scale?.entries[0]?.colourKey?.attribute);
  if (rows.length === 0) return null;
  return (
    <details className="value-colours">
      <summary className="small muted">Choose each {channel.toLowerCase()}</summary>
      {rows.map(({ name, colour, choose }, at) => (
        <div key={at}>
          <ColourInput label={`${channel} for ${name}`} colour={colour} onCommit={choose} />
          <span className="name">{name}</span>
        </div>
      ))}
      {kept.length < colours.length && (
        <button className="button" onClick={() => changeStyle({ colours: kept.length > 0 ? kept : undefined })}>
          Restore the usual colours
        </button>
      )}
    </details>
  );
}

const LABELLINGS = [
  ["always", "Always"],
  ["never", "Never"],
] as const;

export function SelectedLabels() {
  const { style } = useRecipe();
  const keys = keysOf(useStore((state) => state.selection));
  const chosen = [...(style.labelled ?? []), ...(style.unlabelled ?? [])];
  return (
    <>
      {keys.length > 0 ? (
        <ChoiceField
          label={keys.length > 1 ? "Label the selected nodes" : "Label the selected node"}
          none="Where there is room"
          value={labellingOf(style, keys)}
          options={LABELLINGS}
          onChange={(value) => setLabelling(keys, value as Labelling)}
        />
      ) : (
        <p className="small muted">Select nodes to label them always or never.</p>
      )}
      {chosen.length > 0 && (
        <Field name={`You chose the labels of ${counted(chosen.length, "node")}.`}>
          <button className="button" onClick={() => setLabelling(chosen, undefined)}>
            Restore the usual labels
          </button>
        </Field>
      )}
    </>
  );
}
