import { useState } from "react";
import { clamp } from "../../core/util/arrays";
import { LIMITS } from "../../core/util/limits";
import { fontWarning, sizedTo, USUAL_PNG_SIZE } from "../../core/model/paper";
import type { Paper } from "../../core/model/paper";
import type { Snapshot } from "../../core/model/recipe";
import { formatNumber } from "../../core/util/wording";
import { inSight } from "../../core/scene/frame";
import { useDrawing } from "../canvas/drawing";
import { ImagesLeftOut } from "../images/NodeImages";
import { cameraOf } from "../state/document";
import { useRecipe, useStore } from "../state/store";
import { Check } from "../ui/Check";
import { ChoiceField } from "../ui/ChoiceField";
import { ModalForm } from "../ui/ModalForm";
import { Radios } from "../ui/Radios";
import { CaptionField } from "./CaptionField";
import { choicesIn, keepChoices } from "./figure-choices";
import { PageField, PrintSize } from "./PaperFields";
import { saveExport, type ExportChoices } from "./save";
import { StorySteps } from "./StorySteps";
import { usePreview } from "./use-preview";

const LEAST_SIZE = 200;

const ACTIONS = { png: "Save PNG", svg: "Save SVG", pdf: "Save PDF", html: "Save the page" };

const BACKGROUNDS = [
  ["white", "White"],
  ["clear", "Clear"],
] as const;

const PARTS = [
  ["screen", "What is on screen", "as you have zoomed it"],
  ["whole", "The whole picture", "with all of its nodes"],
] as const;

/** Whether the camera leaves any of the picture's nodes out of sight. */
function hidesNodes(): boolean {
  const [{ scene }, camera] = [useDrawing.getState(), cameraOf(useStore.getState().doc!)];
  if (!scene || !camera) return false;
  const isInSight = inSight(scene, { width: 0, height: 0, ...camera });
  return scene.nodes.key.some((_, node) => !isInSight(node));
}

interface Props {
  format: FigureFormat;
  /** In place of the graph. The dialog then offers the format too. */
  chart?: ExportChoices["chart"];
  onClose: () => void;
}

export type FigureFormat = keyof typeof ACTIONS;

/** The picture as it will be published, with its title and size. */
export function FigureDialog({ format: usual, chart, onClose }: Props) {
  const recipe = useRecipe();
  const [format, setFormat] = useState(usual);
  const [steps, setSteps] = useState<readonly Snapshot[]>();
  const [isCropped] = useState(() => !chart && hidesNodes());
  const [choices, setChoices] = useState<ExportChoices>(() => ({ ...choicesIn(recipe, chart), onScreen: isCropped }));
  const choose = (change: ExportChoices) => setChoices({ ...choices, ...change });
  const textField = (name: string, key: "title" | "subtitle" | "credit") => (
    <label className="field grow">
      {name}
      <input
        value={choices[key]}
        required={key === "title" && format === "html"}
        autoFocus={key === "title"}
        onChange={({ target }) => choose({ [key]: target.value })}
      />
    </label>
  );
  const [typedSize, setTypedSize] = useState(String(recipe.figure?.size ?? (format === "png" ? USUAL_PNG_SIZE : "")));
  const preview = usePreview(choices);
  const natural = preview && Math.max(preview.width, preview.height);
  const size = typedSize === "" ? undefined : clamp(Math.round(Number(typedSize)), LEAST_SIZE, LIMITS.imagePixels);
  const pixels = preview && sizedTo(preview, size ?? natural!);
  const warning = preview && fontWarning(preview.lacking, format);
  return (
    <ModalForm
      isWide
      title={format === "html" ? "Export a web page" : `Export ${format.toUpperCase()}`}
      action={ACTIONS[format]}
      onSubmit={() => {
        void saveExport(format, {
          ...choices,
          title: choices.title!.trim(),
          size,
          story: steps,
        });
      }}
      onClose={() => {
        // A story's subtitle is not the picture's.
        const subtitle = steps ? choicesIn(recipe, chart).subtitle : choices.subtitle;
        keepChoices({ ...choices, subtitle, size: size === USUAL_PNG_SIZE ? undefined : size });
        onClose();
      }}
    >
      {steps ? (
        <StorySteps steps={steps} onChange={setSteps} />
      ) : (
        <div className="figure-preview">{preview && <img src={preview.url} alt="Preview" />}</div>
      )}
      <div className="figure-fields">
        {textField("Title", "title")}
        {textField("Subtitle", "subtitle")}
        {textField("Source line", "credit")}
      </div>
      {!chart && !steps && <CaptionField caption={choices.caption} onChange={(caption) => choose({ caption })} />}
      {isCropped && !steps && (
        <Radios
          name={format === "html" ? "It opens on" : "It shows"}
          value={choices.onScreen ? "screen" : "whole"}
          options={PARTS}
          onChange={(part) => choose({ onScreen: part === "screen" })}
        />
      )}
      {format === "html" && recipe.snapshots && (
        <Check
          isOn={steps !== undefined}
          onChange={(isOn) => {
            setSteps(isOn ? recipe.snapshots : undefined);
            choose({ subtitle: isOn ? "" : choicesIn(recipe, chart).subtitle });
          }}
        >
          Tell the snapshots as a story, in place of this picture
        </Check>
      )}
      {format !== "html" && (
        <div className="figure-fields">
          {chart && (
            <ChoiceField
              label="Format"
              value={format}
              options={[
                ["png", "PNG"],
                ["svg", "SVG"],
                ["pdf", "PDF"],
              ]}
              onChange={(value) => setFormat(value as FigureFormat)}
            />
          )}
          <PageField page={choices.page} onChange={(page) => choose({ page })} />
          <ChoiceField
            label="Background"
            none="Paper"
            value={choices.background}
            options={BACKGROUNDS}
            onChange={(background) => choose({ background: background as Paper["background"] })}
          />
          <label className="field">
            Longer side, up to {formatNumber(LIMITS.imagePixels)} px
            <input
              type="number"
              required={format === "png"}
              min={LEAST_SIZE}
              max={LIMITS.imagePixels}
              placeholder={natural?.toString()}
              value={typedSize}
              onChange={({ target }) => setTypedSize(target.value)}
            />
          </label>
        </div>
      )}
      {warning && (
        <p className="note" role="status">
          {warning}
        </p>
      )}
      {!chart && !steps && <ImagesLeftOut />}
      <p className="small muted" aria-live="polite">
        {format === "html"
          ? "One file to mail or embed, in which readers can zoom, search and follow neighbours. It holds none of your rows."
          : pixels && (
              <PrintSize
                format={format}
                paper={{ page: choices.page, size }}
                pixels={pixels}
                onResize={(side) => setTypedSize(String(side))}
              />
            )}
        &nbsp;
      </p>
    </ModalForm>
  );
}
