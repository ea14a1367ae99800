// Loads images, and makes them small. This is the only place that asks another site for one.
import type { ImageRef, Thumbnail } from "../../core/model/images";
import { WHOLE_VIEW } from "../../core/model/view-spec";
import { useStore } from "../state/store";
import type { PageEngine } from "../state/workers";
import { useAgreedSites } from "./consent";

const LONGER_SIDE = 480;
const QUALITY = 0.85;
const PATIENCE_MS = 15_000;
const AT_ONCE = 6;

/** With only `address`, the site lets the image be shown and not read. With neither, it could not be loaded. */
export interface Loaded {
  thumbnail?: Thumbnail;
  address?: string;
}

const imageAt = (src: string, crossOrigin: string | null) =>
  new Promise<HTMLImageElement | undefined>((resolve) => {
    const image = Object.assign(new Image(), { crossOrigin, referrerPolicy: "no-referrer" });
    image.onload = () => resolve(image);
    image.onerror = () => resolve(undefined);
    setTimeout(() => resolve(undefined), PATIENCE_MS);
    image.src = src;
  });

function thumbnailOf(image: HTMLImageElement): Thumbnail {
  const sides = [image.naturalWidth || LONGER_SIDE, image.naturalHeight || LONGER_SIDE];
  const [width, height] = sides.map((side) => Math.ceil(side * Math.min(1, LONGER_SIDE / Math.max(...sides))));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const pen = Object.assign(canvas.getContext("2d")!, { fillStyle: "#ffffff", imageSmoothingQuality: "high" });
  // A JPEG cannot be clear.
  pen.fillRect(0, 0, width, height);
  pen.drawImage(image, 0, 0, width, height);
  return { href: canvas.toDataURL("image/jpeg", QUALITY), aspect: width / height };
}

async function fromFile(engine: PageEngine, file: string): Promise<Loaded> {
  const bytes = await engine.ask("imageFile", { view: WHOLE_VIEW, style: { types: [] } }, { file });
  if (!bytes) return {};
  const url = URL.createObjectURL(new Blob([bytes]));
  const image = await imageAt(url, null);
  URL.revokeObjectURL(url);
  return { thumbnail: image && thumbnailOf(image) };
}

export const mayLoad = ({ file, site }: ImageRef, { sites } = useAgreedSites.getState()): boolean =>
  file !== undefined || (site !== undefined && sites.includes(site));

/** Consent is checked before each request, since it may be taken back while an image waits its turn. */
async function fromSite(ref: ImageRef): Promise<Loaded> {
  const image = mayLoad(ref) && (await imageAt(ref.name, "anonymous"));
  if (image) return { thumbnail: thumbnailOf(image) };
  return mayLoad(ref) && (await imageAt(ref.name, null)) ? { address: ref.name } : {};
}

const ofSites = new Map<string, Promise<Loaded>>();
const ofFiles = new WeakMap<object, typeof ofSites>();
const queues = new Map<string | undefined, { lanes: Promise<unknown>[]; turn: number }>();

useAgreedSites.subscribe(() => {
  for (const [name, loading] of ofSites)
    void loading.then(({ thumbnail, address }) => thumbnail ?? address ?? ofSites.delete(name));
});

/** Each image is loaded once, and only a few at a time from any one site. */
export function load(ref: ImageRef): Promise<Loaded> {
  const { engine, doc } = useStore.getState();
  if (!engine || !doc || !mayLoad(ref)) return Promise.resolve({});
  if (!ofFiles.has(doc.files)) ofFiles.set(doc.files, new Map());
  const known = ref.file ? ofFiles.get(doc.files)! : ofSites;
  if (!known.has(ref.name)) {
    const queue = queues.get(ref.site) ?? queues.set(ref.site, { lanes: [], turn: 0 }).get(ref.site)!;
    const lane = queue.turn++ % AT_ONCE;
    const loading = Promise.resolve(queue.lanes[lane])
      .then(() => (ref.file ? fromFile(engine, ref.file) : fromSite(ref)))
      .catch((): Loaded => (known.delete(ref.name), {}));
    queue.lanes[lane] = loading;
    known.set(ref.name, loading);
  }
  return known.get(ref.name)!;
}
