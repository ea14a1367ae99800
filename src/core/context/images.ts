// Finds the column that holds images, and the images of nodes and rows.
import { best, listAt, unique } from "../util/arrays";
import { memoised } from "../util/memo";
import { IMAGE_EXTENSION, isImageFile, siteOf, type ImageRef } from "../model/images";
import { cellAt, cellText, findColumn, valuesOf, type Cell, type Column } from "../model/table";
import { rowsMentioning } from "../query/rows";
import type { View } from "../query/view";
import type { Built } from "../build/run";
import type { Context } from "./context";

const IMAGE_HEADER = /image|thumb|photo|picture|portrait|img|iiif|bild/i;
const TITLE_HEADER = /^(title|titel|titre|name|label)$|title/i;
/** The share of a column's values that must be images. */
const LEAST_SHARE = 0.6;

const asPath = (name: string) => name.trim().replaceAll("\\", "/").normalize().toLowerCase();

/** The files by every way of naming them: with or without their folders, and with or without an extension. */
const filesByName = memoised(({ files }: Built) => {
  const found = new Map<string, string>();
  for (const { name } of files.filter(isImageFile)) {
    const parts = asPath(name).split("/");
    for (const path of parts.map((_, at) => parts.slice(at).join("/")))
      for (const key of [path, path.replace(IMAGE_EXTENSION, "")]) if (!found.has(key)) found.set(key, name);
  }
  return found;
});

/** A given file is used in place of an address that ends in its name. */
function refOf(built: Built, name: string, isImageColumn: boolean): ImageRef | undefined {
  const site = siteOf(name);
  const path = asPath(site ? new URL(name).pathname : name);
  const hasExtension = IMAGE_EXTENSION.test(path);
  const parts = path.split("/");
  const endings = hasExtension ? parts.map((_, at) => parts.slice(at).join("/")) : site ? [] : [path];
  const file = endings.map((ending) => filesByName(built).get(ending)).find(Boolean);
  if (file) return { name, file };
  return hasExtension || (site && isImageColumn) ? { name, site } : undefined;
}

/** A cell may list several images. */
const namesIn = (cell: Cell) =>
  valuesOf(cell).flatMap((value) =>
    value.split(/(?<=\.(?:png|jpe?g|gif|webp|avif|tiff?))\s*[;|,]\s*|\s*[;|]\s*(?=https?:)/i),
  );

/** Files count for more than addresses, and small images for more than large ones. */
function scoreOf(built: Built, { name, cells }: Column): number {
  const values = cells.filter((cell) => cell.length > 0).slice(0, 500);
  const refs = values.flatMap((cell) => refOf(built, namesIn(cell)[0] ?? "", IMAGE_HEADER.test(name)) ?? []);
  if (refs.length === 0 || refs.length < LEAST_SHARE * values.length) return 0;
  const isNamed = refs.some((ref) => IMAGE_EXTENSION.test(ref.name));
  return (
    (refs.some(({ file }) => file) ? 4 : 1) + Number(/thumb/i.test(name)) + refs.length / 1000 + Number(isNamed) / 2
  );
}

/** Each source's column of images, if it has one. */
export const imageColumns = memoised((built: Built) =>
  built.data.map(({ sample }) => {
    const scored = sample.columns.map((column) => ({ name: column.name, score: scoreOf(built, column) }));
    return best(
      scored.filter(({ score }) => score > 0),
      ({ score }) => score,
    )?.name;
  }),
);

/** Gives a node's own image, if the column describes nodes of its type or is itself their column. */
export async function ownImages(context: Context): Promise<((node: number) => ImageRef | undefined) | undefined> {
  const { graph, registry } = context;
  const { built } = context.ungrouped;
  const columns = unique(imageColumns(built)).filter((name) => name !== undefined);
  if (columns.length === 0) return undefined;
  const attributes = await Promise.all(columns.map((name) => registry.own.named("node", name)));
  return (node) => {
    const values = attributes.flatMap((attribute) =>
      attribute && attribute.types?.has(graph.nodeTypes[node]) !== false ? attribute.valuesAt(node).map(String) : [],
    );
    if (columns.includes(graph.types[graph.nodeTypes[node]].name)) values.push(graph.labels[node]);
    return namesIn(values)
      .map((name) => refOf(built, name, true))
      .find(Boolean);
  };
}

/** Where the works are no nodes, one work can stand for its artist. Years and words get none, and no image serves twice. */
export async function exampleImages(context: Context, view: View): Promise<(node: number) => ImageRef | undefined> {
  const { graph } = context;
  const { built } = context.ungrouped;
  const names = imageColumns(built);
  for (const [at, name] of names.entries()) if (name) await built.data[at].load([name]);
  const columns = names.map((name, at) => (name ? findColumn(built.data[at].table, name) : undefined));
  const taken = new Set<string>();
  return (node) => {
    if ((graph.types[graph.nodeTypes[node]].kind ?? "names") !== "names") return undefined;
    for (const mention of rowsMentioning(view, [node])) {
      const { source, row } = context.locate(mention);
      const name = columns[source] && namesIn(cellAt(columns[source], row)).at(0);
      const ref = name && !taken.has(name) ? refOf(built, name, true) : undefined;
      if (!ref || !(ref.file ?? ref.site)) continue;
      taken.add(ref.name);
      return { ...ref, isExample: true };
    }
    return undefined;
  };
}

export interface GalleryImage extends ImageRef {
  title: string;
  /** The node whose own image it is. */
  node?: number;
}

/** Some nodes' own images, and then those in the rows that mention them, each once. */
export async function galleryOf(
  context: Context,
  view: View,
  nodes: readonly number[],
  limit: number,
): Promise<GalleryImage[]> {
  const found = new Map<string, GalleryImage>();
  const imageOf = await ownImages(context);
  if (!imageOf) return [];
  const {
    graph,
    ungrouped: { built },
  } = context;
  for (const node of nodes) {
    const ref = imageOf(node);
    if (ref && !found.has(ref.name)) found.set(ref.name, { ...ref, node, title: graph.labels[node] });
  }
  const columns = [];
  for (const [at, name] of imageColumns(built).entries()) {
    const source = built.data[at];
    const title =
      source.headers.find((header) => /^title$/i.test(header)) ??
      source.headers.find((header) => TITLE_HEADER.test(header));
    if (name) await source.load(title ? [name, title] : [name]);
    columns.push([name, title].map((header) => (header ? findColumn(source.table, header) : undefined)));
  }
  for (const selected of nodes)
    for (const mention of rowsMentioning(view, [selected])) {
      if (found.size >= limit) return [...found.values()].slice(0, limit);
      const { source, row } = context.locate(mention);
      const [images, titles] = columns[source];
      for (const name of images ? namesIn(cellAt(images, row)) : []) {
        const ref = found.has(name) ? undefined : refOf(built, name, true);
        if (!ref) continue;
        const node = listAt(graph.evidence.rowNodes, mention).find((each) => imageOf(each)?.name === name);
        const title = node === undefined ? titles && cellText(cellAt(titles, row)) : graph.labels[node];
        found.set(name, { ...ref, node, title: title || name.replace(/.*\//, "") });
      }
    }
  return [...found.values()].slice(0, limit);
}
