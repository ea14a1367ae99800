// A project that is slow to open keeps a copy of its canvas, to show until the graph has caught up.
import { create } from "zustand";
import { total } from "../../core/util/arrays";
import type { Doc } from "../state/document";
import { useStore } from "../state/store";
import { storePicture, type StoredPicture } from "./database";
import { storedIdOf } from "./store-document";

/** Files of fewer bytes open at once. */
const SLOW_BYTES = 500_000;
const QUIET_MS = 1000;
const LOOK_MS = 100;
const QUALITY = 0.85;

/** Sent to a stage before it is copied: WebGL's pixels last only until the browser has shown them. */
export const REDRAW = "redraw";

export const useLastPicture = create<{ shown?: { url: string; width: number } }>(() => ({}));

const restingStage = () => document.querySelector<HTMLElement>('.canvas[aria-busy="false"] .stage');

function copyOf(stage: HTMLElement): HTMLCanvasElement {
  const frame = stage.getBoundingClientRect();
  const copy = document.createElement("canvas");
  [copy.width, copy.height] = [frame.width * devicePixelRatio, frame.height * devicePixelRatio];
  const pen = copy.getContext("2d")!;
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.fillStyle = getComputedStyle(stage.parentElement!).backgroundColor;
  pen.fillRect(0, 0, frame.width, frame.height);
  stage.dispatchEvent(new Event(REDRAW));
  for (const layer of stage.querySelectorAll("canvas")) {
    const { x, y, width, height } = layer.getBoundingClientRect();
    if (width * layer.width > 0) pen.drawImage(layer, x - frame.x, y - frame.y, width, height);
  }
  return copy;
}

async function store(id: string, stage: HTMLElement): Promise<void> {
  const blob = await new Promise<Blob | null>((resolve) => copyOf(stage).toBlob(resolve, "image/jpeg", QUALITY));
  if (blob) await storePicture(id, { jpeg: await blob.arrayBuffer(), width: stage.clientWidth });
}

let timer = 0;

/** Once the canvas has stood still for a moment. */
export function keepPicture(doc: Doc): void {
  clearTimeout(timer);
  if (total(doc.files.map(({ blob }) => blob.size)) < SLOW_BYTES) return;
  timer = window.setTimeout(() => {
    const [stage, id] = [restingStage(), storedIdOf(doc)];
    if (useStore.getState().doc?.id !== doc.id || id === undefined) return;
    // The project opens as well without it, so a failure is not worth a word.
    if (stage?.clientWidth && useStore.getState().tab === "explore") store(id, stage).catch(() => {});
    else keepPicture(doc);
  }, QUIET_MS);
}

/** Shows the picture until the canvas has its own, or the opening has come to nothing. */
export function showLastPicture({ jpeg, width }: StoredPicture): void {
  const url = URL.createObjectURL(new Blob([jpeg], { type: "image/jpeg" }));
  useLastPicture.setState({ shown: { url, width } });
  const watch = setInterval(() => {
    const { doc, job } = useStore.getState();
    if (doc ? !restingStage() : job) return;
    clearInterval(watch);
    useLastPicture.setState({ shown: undefined });
    URL.revokeObjectURL(url);
  }, LOOK_MS);
}
