import { SlidersHorizontal } from "lucide-react";
import { useState } from "react";
import { Button, Dialog, DialogTrigger, Popover } from "react-aria-components";
import { isMeasure, VIZ, type AttributeInfo } from "../../core/model/attribute";
import type { Style } from "../../core/model/recipe";
import { BY_CHANGE, BY_PERIOD } from "../../core/model/style";
import { layoutOf, showsMap } from "../../core/model/layouts";
import { unique } from "../../core/util/arrays";
import { AttributeChoice } from "../attributes/AttributeChoice";
import { hasSize } from "../attributes/groups";
import { MeasuringChecks } from "../attributes/MeasuringChecks";
import { changeStyle } from "../state/history";
import { useRecipe } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { Field } from "../ui/Field";
import { useDrawing } from "./drawing";
import { RangeFields, SelectedLabels, ValueColours } from "./FigureChoices";

const hasClasses = ({ kind, name }: AttributeInfo) => kind !== "web address" && name !== VIZ.x && name !== VIZ.y;

const CHANNELS = [
  { field: "colourBy", name: "Colour by", owner: "node", usual: "Type", fits: hasClasses },
  { field: "sizeBy", name: "Size by", owner: "node", usual: "Neighbours", fits: hasSize },
  { field: "shapeBy", name: "Shape by", owner: "node", usual: "Type", fits: hasClasses },
  { field: "edgeColourBy", name: "Edge colour by", owner: "edge", usual: "Nothing", fits: hasClasses },
  { field: "edgeWidthBy", name: "Edge width by", owner: "edge", usual: "Weight", fits: hasSize },
] as const;

const ON_MAP: Partial<Record<keyof Style, string>> = { colourBy: "Region", shapeBy: "Nothing", edgeWidthBy: "Nothing" };

/** It counts when it is let go, so that a drag makes one change to undo. */
function LabelSlider({ labels = 1 }: Pick<Style, "labels">) {
  const [draft, setDraft] = useState<number>();
  const shown = draft ?? labels;
  const commit = () => {
    if (draft !== undefined) changeStyle({ labels: draft < 1 ? draft : undefined });
    setDraft(undefined);
  };
  const wording = shown === 1 ? "All that fit" : shown === 0 ? "None" : `The largest ${Math.round(100 * shown)}%`;
  return (
    <Field name={`Labels: ${wording.toLowerCase()}`}>
      <input
        type="range"
        aria-label="Labels"
        aria-valuetext={wording}
        min={0}
        max={1}
        step={0.05}
        value={shown}
        onChange={({ target }) => setDraft(target.valueAsNumber)}
        onPointerUp={commit}
        onKeyUp={commit}
        onBlur={commit}
      />
    </Field>
  );
}

function Channels({ isEstimated }: { isEstimated: boolean }) {
  const { style, view } = useRecipe();
  const scene = useDrawing((state) => state.scene);
  // On a map of keywords, what describes the works would colour nothing.
  const types = unique(scene?.nodes.key.map((key) => key.slice(0, key.indexOf(":"))) ?? []).sort();
  const offered = useAnswer(
    "attributes",
    {
      chosen: CHANNELS.flatMap(({ field }) => style[field] ?? []),
      types: types.length > 0 && view.groupBy === undefined ? types : undefined,
    },
    { ignoresView: true },
  );
  const chosen = CHANNELS.map(({ field, owner }) => offered?.[owner].find(({ name }) => name === style[field]));
  const isMap = showsMap({ style, view });
  // A map by likeness joins nodes that are alike, and has none of the graph's edges to style.
  const hasOwnEdges = useDrawing((state) => !isMap || !state.scene?.isLinks);
  const byTime = [
    ...(view.years.length === 2 ? [[BY_CHANGE, "Change between the periods"] as const] : []),
    ...(view.years.length > 1 && layoutOf({ style, view }) === "close-up" ? [[BY_PERIOD, "Period"] as const] : []),
  ];
  const isLapsed = (name?: string) =>
    (name === BY_PERIOD || name === BY_CHANGE) && !byTime.some(([own]) => own === name);
  return (
    <>
      {CHANNELS.filter(({ owner }) => owner === "node" || hasOwnEdges).map(
        ({ field, name, owner, usual, fits }, at) => (
          <Field key={field} name={name} hint={chosen[at]?.tells}>
            <AttributeChoice
              owner={owner}
              fits={(each) => fits(each) && hasClasses(each)}
              label={name}
              none={(isMap && ON_MAP[field]) || usual}
              value={isLapsed(style[field]) && !chosen[at] ? undefined : style[field]}
              options={field === "colourBy" ? byTime : []}
              offered={offered?.[owner] ?? []}
              onChange={(value) => changeStyle({ [field]: value })}
            />
            {scene && field === "colourBy" && <ValueColours scene={scene} channel="Colour" />}
            {scene && field === "edgeColourBy" && <ValueColours scene={scene} channel="Edge colour" />}
            {scene && field === "sizeBy" && <RangeFields scene={scene} field="sizeRange" />}
            {scene && field === "edgeWidthBy" && (!isMap || style.edgeWidthBy) && (
              <RangeFields scene={scene} field="widthRange" />
            )}
          </Field>
        ),
      )}
      {!offered && <p className="small muted">Reading the attributes…</p>}
      {chosen.some((each) => each && isMeasure(each)) && <MeasuringChecks isEstimated={isEstimated} />}
      <LabelSlider labels={style.labels} />
      <SelectedLabels />
    </>
  );
}

export const Appearance = ({ isEstimated }: { isEstimated: boolean }) => (
  <DialogTrigger>
    <Button className="entry muted">
      <SlidersHorizontal aria-hidden="true" /> <span className="name">Appearance</span>
    </Button>
    <Popover className="popover appearance" placement="top start" offset={8} containerPadding={12}>
      <Dialog aria-label="Appearance">
        <Channels isEstimated={isEstimated} />
      </Dialog>
    </Popover>
  </DialogTrigger>
);
