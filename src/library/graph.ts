import type { ByteSource } from "../core/util/files";
import { PROJECT_EXTENSION } from "../core/model/project";
import { atSnapshot } from "../core/model/snapshots";
import { recentValues } from "../core/util/memo";
import {
  checkAround,
  checkExportOptions,
  EXPORT_OPTIONS,
  Folder,
  LIMIT_OPTION,
  openEngine,
  PUBLIC_LISTS,
  publicOptions,
  recipeToExport,
  sheetOptions,
  snapshotNamed,
  vagueNotices,
  VIEW_OPTIONS,
  writeProject,
  writeEmbed,
  writeZip,
  type Engine,
  type Pieces,
  type Project,
  type PublicList,
  type Report,
  type ViewOptions,
} from "../core/engine";
import { unusedName } from "../core/util/strings";
import type { Graph } from "./api";
import { checked } from "./checked";
import { embedsOf } from "./embeds";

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
  nodes: { id: string; type: string }[];
  links: { source: string; target: string; directed: boolean }[];
}

async function asGraphology({ nodes, links }: NodeLink) {
  const graph = new (await import("graphology")).default({ multi: true });
  // Graphology keeps a node's neighbours in a plain object, where an id such as `constructor` is already taken.
  const ids = new Set(nodes.map(({ id }) => id));
  const keys = new Map<string, string>();
  for (const { id, ...attributes } of nodes) {
    if (id in Object.prototype)
      keys.set(
        id,
        unusedName(`${attributes.type}:${id}`, (other) => ids.has(other)),
      );
    graph.addNode(keys.get(id) ?? id, attributes);
  }
  for (const { source, target, directed, ...attributes } of links)
    graph[directed ? "addDirectedEdge" : "addUndirectedEdge"](
      keys.get(source) ?? source,
      keys.get(target) ?? target,
      attributes,
    );
  return graph;
}

export function graphOf(
  present: Engine,
  files: readonly ByteSource[],
  saved: Pick<Project, "arrangement" | "mapArrangement">,
): Graph {
  const {
    summary: { recipe },
    trained,
  } = present;
  const recentEngines = recentValues<Promise<Engine>>(1);

  /** A snapshot that has a model of its own needs a graph of its own. */
  async function viewFor(options: ViewOptions) {
    const snapshot = options.snapshot === undefined ? undefined : snapshotNamed(recipe, options.snapshot);
    const engine = snapshot?.model
      ? await recentEngines(snapshot.model, () =>
          openEngine({ files: present.built.files, recipe: atSnapshot(recipe, snapshot), bound: {}, trained }),
        )
      : present;
    const focus = await engine.focus(options);
    checkAround(options, focus.view.around);
    const notices = vagueNotices(engine.built.dataset, focus.view);
    present.notices.push(...notices.filter((notice) => !present.notices.includes(notice)));
    return { engine, focus, snapshot };
  }

  const methodOf = (list: PublicList) => async (given: unknown) => {
    const own = publicOptions(list.options);
    const options = checked(list.name, { ...own, ...VIEW_OPTIONS, limit: LIMIT_OPTION }, given);
    list.check?.(options);
    const { engine, focus } = await viewFor(options);
    return objectsOf(await engine.list(list, focus, options), options.limit);
  };

  async function toExport(method: string, format: string, given: unknown) {
    const options = checked(method, { ...VIEW_OPTIONS, ...EXPORT_OPTIONS }, given);
    checkExportOptions(options);
    const { engine, focus, snapshot } = await viewFor(options);
    const own = recipeToExport({ ...engine.summary.recipe, ...focus }, options);
    await engine.checkStyle(own, options);
    const { arrangement, mapArrangement } = snapshot ?? saved;
    return [
      engine,
      own,
      { format, scope: "view", ...sheetOptions(own, options), arrangement, mapArrangement },
    ] as const;
  }

  async function exported(format: string, given: unknown, method = "export") {
    const [engine, own, request] = await toExport(method, format, given);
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
    notices: present.notices,
    table: async (given: unknown) => objectsOf(present.table(), checked("table", { limit: LIMIT_OPTION }, given).limit),
    export: (format: string, given: unknown) => exported(format, given),
    toGraphology: async (given: unknown) =>
      asGraphology(JSON.parse(String(await exported("json", given, "toGraphology"))) as NodeLink),
  } as unknown as Graph;
  embedsOf.set(graph, async (view) => {
    const [engine, ...asked] = await toExport("mount", "html", view);
    return writeEmbed(await engine.figure(...asked));
  });
  return graph;
}
