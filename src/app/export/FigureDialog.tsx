import { useEffect, useState } from "react";
import { clamp } from "../../core/util/arrays";
import { LIMITS } from "../../core/util/limits";
import { sizedTo, USUAL_PNG_SIZE, type Size } from "../../core/model/picture";
import { formatNumber } from "../../core/util/wording";
import { showError, useStore } from "../state/store";
import { ModalForm } from "../ui/ModalForm";
import { svgUrl } from "./rasterise";
import { requestFor, saveExport } from "./save";

const LEAST_SIZE = 200;
const TYPING_MS = 150;
const PRINT_PIXELS_PER_CM = 300 / 2.54;

function usePreview(title: string) {
  const [preview, setPreview] = useState<Size & { url: string }>();
  useEffect(() => {
    let isWanted = true;
    const draw = async () => {
      const request = await requestFor("svg", { title });
      const { engine, work } = useStore.getState();
      const { svg, ...size } = await engine!.ask("figure", work!.recipe, { request });
      if (isWanted) setPreview({ ...size, url: svgUrl(svg) });
    };
    const timer = setTimeout(() => void draw().catch(showError), TYPING_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [title]);
  useEffect(() => preview && (() => URL.revokeObjectURL(preview.url)), [preview]);
  return preview;
}

const ACTIONS = { png: "Save PNG", svg: "Save SVG", pdf: "Save PDF", html: "Save the page" };

/** By project, so that a figure saved in a second format keeps its title. */
const lastTitles = new Map<string, string>();

export type FigureFormat = keyof typeof ACTIONS;

/** The picture as it will be published, with its title and size. */
export function FigureDialog({ format, onClose }: { format: FigureFormat; onClose: () => void }) {
  const { id, recipe } = useStore((state) => state.work!);
  const [title, setTitle] = useState(lastTitles.get(id) ?? recipe.title ?? "");
  const [typedSize, setTypedSize] = useState(format === "png" ? String(USUAL_PNG_SIZE) : "");
  const preview = usePreview(title);
  const natural = preview && Math.max(preview.width, preview.height);
  const size = typedSize === "" ? undefined : clamp(Number(typedSize), LEAST_SIZE, LIMITS.imagePixels);
  const pixels = preview && sizedTo(preview, size ?? natural!);
  const inPrint = (length: number) => Math.round(length / PRINT_PIXELS_PER_CM);
  return (
    <ModalForm
      isWide
      title={format === "html" ? "Export a web page" : `Export ${format.toUpperCase()}`}
      action={ACTIONS[format]}
      onSubmit={() => {
        lastTitles.set(id, title);
        void saveExport(format, { title: title.trim(), size });
      }}
      onClose={onClose}
    >
      <div className="figure-preview">{preview && <img src={preview.url} alt="Preview" />}</div>
      <div className="figure-fields">
        <label className="field grow">
          Title
          <input
            value={title}
            required={format === "html"}
            autoFocus
            onChange={({ target }) => setTitle(target.value)}
          />
        </label>
        {format !== "html" && (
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
        )}
      </div>
      <p className="small muted" aria-live="polite">
        {format === "html"
          ? "One file to mail or embed, in which readers can zoom, search and follow neighbours. It holds none of your rows."
          : pixels && `${formatNumber(pixels.width)} × ${formatNumber(pixels.height)} pixels`}
        {format === "png" && pixels && `, or ${inPrint(pixels.width)} × ${inPrint(pixels.height)} cm at 300 dpi`}
        &nbsp;
      </p>
    </ModalForm>
  );
}
