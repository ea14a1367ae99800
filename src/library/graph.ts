import type { ByteSource } from "../core/util/files";
import { PROJECT_EXTENSION } from "../core/model/project";
import type { Arrangement } from "../core/model/recipe";
import {
  checkAround,
  checkExportOptions,
  EXPORT_OPTIONS,
  Folder,
  LIMIT_OPTION,
  PUBLIC_LISTS,
  publicOptions,
  recipeToExport,
  sheetOptions,
  snapshotNamed,
  VIEW_OPTIONS,
  writeProject,
  writeStage,
  writeZip,
  type Engine,
  type Pieces,
  type PublicList,
  type Report,
  type ViewOptions,
} from "../core/engine";
import type { Graph } from "./api";
import { checked } from "./checked";
import { stagesOf } from "./stages";

async function objectsOf({ columns, batches }: Report, limit = Infinity) {
  const objects = [];
  for await (const batch of batches) {
    for (const row of batch.slice(0, limit - objects.length))
      objects.push(Object.fromEntries(columns.map((name, at) => [name, row[at]])));
    if (objects.length >= limit) break;
  }
  return objects;
}

async function blobOf(pieces: Pieces): Promise<Blob> {
  const parts: BlobPart[] = [];
  for await (const piece of pieces) parts.push(piece as BlobPart);
  return new Blob(parts);
}

interface NodeLink {
  nodes: { id: string }[];
  links: { source: string; target: string; directed: boolean }[];
}

async function asGraphology({ nodes, links }: NodeLink) {
  const graph = new (await import("graphology")).default({ multi: true });
  for (const { id, ...attributes } of nodes) graph.addNode(id, attributes);
  for (const { source, target, directed, ...attributes } of links)
    graph[directed ? "addDirectedEdge" : "addUndirectedEdge"](source, target, attributes);
  return graph;
}

export function graphOf(engine: Engine, files: readonly ByteSource[], saved?: Arrangement): Graph {
  const { recipe } = engine.summary;

  async function focusFor(options: ViewOptions) {
    const focus = await engine.focus(options);
    checkAround(options, focus.view.around);
    return focus;
  }

  const methodOf = (list: PublicList) => async (given: unknown) => {
    const own = publicOptions(list.options);
    const options = checked(list.name, { ...own, ...VIEW_OPTIONS, limit: LIMIT_OPTION }, given);
    list.check?.(options);
    return objectsOf(await engine.list(list, await focusFor(options), options), options.limit);
  };

  async function toExport(method: string, format: string, given: unknown) {
    const options = checked(method, { ...VIEW_OPTIONS, ...EXPORT_OPTIONS }, given);
    checkExportOptions(options);
    const own = recipeToExport({ ...recipe, ...(await focusFor(options)) }, options);
    await engine.checkLooks(own, options);
    const arrangement = options.snapshot === undefined ? saved : snapshotNamed(recipe, options.snapshot).arrangement;
    return [own, { format, title: own.title, scope: "view", ...sheetOptions(own, options), arrangement }] as const;
  }

  async function exported(format: string, given: unknown, method = "export") {
    const [own, request] = await toExport(method, format, given);
    const isProject = format === PROJECT_EXTENSION;
    const output = isProject
      ? writeProject({ ...engine, ...request, files, recipe: own }).pieces
      : await engine.write(own, request);
    const blob = await blobOf(output instanceof Folder ? writeZip(output) : output);
    return isProject || format === "pdf" || output instanceof Folder
      ? new Uint8Array(await blob.arrayBuffer())
      : blob.text();
  }

  // The methods' types follow from the same declarations as the methods.
  const graph = {
    ...Object.fromEntries(PUBLIC_LISTS.map((list) => [list.name, methodOf(list)])),
    recipe: JSON.parse(JSON.stringify(recipe)) as unknown,
    notices: engine.notices,
    table: async (given: unknown) => objectsOf(engine.table(), checked("table", { limit: LIMIT_OPTION }, given).limit),
    export: (format: string, given: unknown) => exported(format, given),
    toGraphology: async (given: unknown) =>
      asGraphology(JSON.parse(String(await exported("json", given, "toGraphology"))) as NodeLink),
  } as unknown as Graph;
  stagesOf.set(graph, async (view) => {
    const figure = await engine.layOut(...(await toExport("mount", "html", view)));
    return { ...(await writeStage(figure)), keys: figure.picture.nodes.map(({ key }) => key) };
  });
  return graph;
}
