import { useEffect, useState } from "react";
import type { Size } from "../../core/model/scene";
import { useDrawing } from "../canvas/drawing";
import { showError, useStore } from "../state/store";
import { svgUrl } from "./rasterise";
import { requestFor, type ExportChoices } from "./save";

const TYPING_MS = 150;

/** The figure as an image, drawn again when the choices or the picture change. */
export function usePreview(choices: ExportChoices) {
  const asked = JSON.stringify(choices);
  const scene = useDrawing((state) => state.scene);
  const [preview, setPreview] = useState<Size & { url: string; lacking: string[] }>();
  useEffect(() => {
    let isWanted = true;
    const draw = async () => {
      const request = await requestFor("svg", JSON.parse(asked) as ExportChoices);
      const { engine, doc } = useStore.getState();
      const { svg, ...size } = await engine!.ask("figure", doc!.recipe, { request });
      if (isWanted) setPreview({ ...size, url: svgUrl(svg) });
    };
    const timer = setTimeout(() => void draw().catch(showError), TYPING_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [asked, scene]);
  useEffect(() => preview && (() => URL.revokeObjectURL(preview.url)), [preview]);
  return preview;
}
