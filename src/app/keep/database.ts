// Projects in IndexedDB. A save is one transaction, so whatever stops it leaves the last good one.
import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from "idb";
import { InputError } from "../../core/util/errors";
import { lazy } from "../../core/util/memo";
import type { Arrangement, MapArrangement, Recipe } from "../../core/model/recipe";
import type { Selection } from "../../core/model/selection";
import type { Vectors } from "../../worker/engine.worker";
import { tellOtherTabs } from "./other-tabs";

const DATABASE = "graphloom";
const STORE_VERSION = 1;

export interface SavedProject {
  id: string;
  /** Changes with the recipe or the files, and tells a tab that another has written since. */
  revision: string;
  savedAt: number;
  recipe: Recipe;
  /** In words, for the list of projects, which must not depend on the version of each recipe. */
  filters?: string[];
  /** `part` is a key of `parts`. A file with none was too large to store. */
  files: { name: string; size: number; part?: string }[];
  vectors: string[];
  arrangement?: Arrangement;
  mapArrangement?: MapArrangement;
  selection?: Selection;
}

/** What is large and seldom changes is stored apart from its project, once. */
export type Part = Blob | Vectors;

export interface StoredPicture {
  jpeg: ArrayBuffer;
  /** In CSS pixels. */
  width: number;
}

/** The part that holds the last picture, which is written by itself. */
const PICTURE = "picture";

type StoredPart = Part | ArrayBuffer | StoredPicture;

interface Schema extends DBSchema {
  projects: { key: string; value: SavedProject };
  parts: { key: [project: string, part: string]; value: StoredPart };
}

type Writing = IDBPTransaction<Schema, ["projects", "parts"], "readwrite">;

let connection = lazy(connect);

async function connect(): Promise<IDBPDatabase<Schema>> {
  const forget = () => void (connection = lazy(connect));
  try {
    const database: IDBPDatabase<Schema> = await openDB<Schema>(DATABASE, STORE_VERSION, {
      upgrade(fresh) {
        fresh.createObjectStore("projects", { keyPath: "id" });
        fresh.createObjectStore("parts");
      },
      blocking: () => (database.close(), forget()),
      terminated: forget,
    });
    return database;
  } catch (error) {
    queueMicrotask(forget);
    throw new InputError(
      (error as Error).name === "VersionError"
        ? "This browser's projects were saved by a newer Graphloom. Update Graphloom to open them."
        : "This browser gives Graphloom no storage, as some do in a private window.",
    );
  }
}

async function inOneGo<Result>(work: (transaction: Writing) => Promise<Result>): Promise<Result> {
  const transaction = (await connection()).transaction(["projects", "parts"], "readwrite", { durability: "strict" });
  transaction.done.catch(() => {});
  try {
    const result = await work(transaction);
    await transaction.done;
    return result;
  } catch (error) {
    const cause = transaction.error ?? error;
    try {
      transaction.abort();
    } catch {
      // It has ended by itself.
    }
    throw cause;
  }
}

const partsOf = (id: string) => IDBKeyRange.bound([id], [id, []]);

export const listProjects = async (): Promise<SavedProject[]> =>
  (await (await connection()).getAll("projects")).sort((a, b) => b.savedAt - a.savedAt);

export const countProjects = async () => (await connection()).count("projects");

export async function loadProject(id: string) {
  const transaction = (await connection()).transaction(["projects", "parts"]);
  const [project, keys, parts] = await Promise.all([
    transaction.objectStore("projects").get(id),
    transaction.objectStore("parts").getAllKeys(partsOf(id)),
    transaction.objectStore("parts").getAll(partsOf(id)),
  ]);
  const given = new Map<string, Part>();
  let picture: StoredPicture | undefined;
  parts.forEach((part, at) => {
    if ("jpeg" in part) picture = part;
    else given.set(keys[at][1], part instanceof ArrayBuffer ? new Blob([part]) : part);
  });
  return project && { project, parts: given, picture };
}

/** What another tab has done to a project since this one last read or wrote it. */
export type Clash = "changed" | "deleted";

const write = (project: SavedProject, parts: ReadonlyMap<string, StoredPart>, knownRevision?: string) =>
  inOneGo(async (transaction): Promise<Clash | undefined> => {
    const stored = await transaction.objectStore("projects").get(project.id);
    if (stored?.revision !== knownRevision) return stored ? "changed" : "deleted";
    const store = transaction.objectStore("parts");
    const present = (await store.getAllKeys(partsOf(project.id))).map(([, key]) => key);
    for (const key of present) if (!parts.has(key) && key !== PICTURE) await store.delete([project.id, key]);
    for (const [key, part] of parts) if (!present.includes(key)) await store.put(part, [project.id, key]);
    await transaction.objectStore("projects").put(project);
    return undefined;
  });

/** Writes nothing, and resolves to the clash, if the stored project is no longer at the revision that this tab knows. */
export async function storeProject(project: SavedProject, parts: ReadonlyMap<string, Part>, knownRevision?: string) {
  try {
    return await write(project, parts, knownRevision);
  } catch (error) {
    // Safari's private windows refuse every blob so, but take its bytes.
    if (!(error instanceof Error) || error.name !== "UnknownError") throw error;
    const asBytes = new Map<string, StoredPart>();
    for (const [key, part] of parts) asBytes.set(key, part instanceof Blob ? await part.arrayBuffer() : part);
    return write(project, asBytes, knownRevision);
  }
}

export const storePicture = (id: string, picture: StoredPicture) =>
  inOneGo(async (transaction) => {
    if (await transaction.objectStore("projects").getKey(id))
      await transaction.objectStore("parts").put(picture, [id, PICTURE]);
  });

export const renameProject = (id: string, title: string) =>
  inOneGo(async (transaction) => {
    const store = transaction.objectStore("projects");
    const stored = await store.get(id);
    if (stored) await store.put({ ...stored, recipe: { ...stored.recipe, title } });
  }).then(() => tellOtherTabs({ id, title }));

export const deleteProject = (id: string) =>
  inOneGo(async (transaction) => {
    await transaction.objectStore("projects").delete(id);
    await transaction.objectStore("parts").delete(partsOf(id));
  }).then(() => tellOtherTabs({ id, isDeleted: true }));

/** Not `randomUUID`, which a page served over plain HTTP lacks. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (number) => number.toString(36)).join("");
