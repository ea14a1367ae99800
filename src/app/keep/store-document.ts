import { best } from "../../core/util/arrays";
import { filesUsed } from "../../core/model/project";
import { activeFilters } from "../../core/model/view-spec";
import type { NamedBlob } from "../../worker/engine.worker";
import type { Doc } from "../state/document";
import { newId, storeProject, type Clash, type Part, type SavedProject } from "./database";

export interface Keepable extends Pick<SavedProject, "selection"> {
  doc: Doc;
  /** The user has asked for it to be kept, whatever another tab has done. */
  insists?: boolean;
}

/** What this tab knows of a stored project. */
interface Known {
  /** The document's own id, until a clash with another tab makes it a copy. */
  id: string;
  revision?: string;
  content?: string;
}

const known = new Map<string, Known>();
const partKeys = new WeakMap<Blob, string>();
const stored = new WeakSet<Blob>();
const tooLarge = new WeakSet<Blob>();

const keyOf = (blob: Blob) => partKeys.get(blob) ?? partKeys.set(blob, newId()).get(blob)!;

/** The same for work that differs only in how it is being looked at. */
const contentOf = ({ recipe, files }: Doc) =>
  JSON.stringify([recipe, filesUsed(recipe, files).map(({ blob }) => keyOf(blob))]);

/** Notes where some parts came from, so that they are not stored a second time. */
export function noteParts(parts: ReadonlyMap<string, Part>): void {
  for (const [key, part] of parts) {
    if (!(part instanceof Blob)) continue;
    partKeys.set(part, key);
    stored.add(part);
  }
}

export const noteOpened = (doc: Doc, revision: string) =>
  void known.set(doc.id, { id: doc.id, revision, content: contentOf(doc) });

export const storedIdOf = (doc: Doc): string | undefined =>
  known.get(doc.id)?.revision === undefined ? undefined : known.get(doc.id)!.id;

/**
 * Puts a copy in the place of a file on disk. Chromium's private windows store only a pointer to a file, and no browser
 * reads one again once it has been moved or edited.
 */
async function detach(file: NamedBlob): Promise<void> {
  if (!(file.blob instanceof File) || tooLarge.has(file.blob)) return;
  try {
    const { quota = Infinity, usage = 0 } = (await navigator.storage?.estimate()) ?? {};
    if (file.blob.size > quota - usage) tooLarge.add(file.blob);
    else file.blob = await new Response(file.blob.stream()).blob();
  } catch {
    tooLarge.add(file.blob);
  }
}

const isOutOfRoom = (error: unknown) =>
  error instanceof Error && ["QuotaExceededError", "DataError", "UnknownError"].includes(error.name);

async function write({ doc, selection }: Keepable, place: Known, absent: readonly NamedBlob[]) {
  const { vectors: trained, arrangement, mapArrangement } = doc;
  const files = filesUsed(doc.recipe, doc.files);
  const content = contentOf(doc);
  const project: SavedProject = {
    selection,
    arrangement,
    mapArrangement,
    id: place.id,
    revision: content === place.content ? place.revision! : newId(),
    savedAt: Date.now(),
    recipe: doc.recipe,
    filters: activeFilters(doc.recipe.view).map(({ label }) => label),
    files: files.map((file) => ({
      name: file.name,
      size: file.blob.size,
      part: absent.includes(file) ? undefined : keyOf(file.blob),
    })),
    vectors: trained.map(({ fingerprint }) => fingerprint!),
  };
  const parts = new Map<string, Part>([
    ...files.filter((file) => !absent.includes(file)).map(({ blob }) => [keyOf(blob), blob] as const),
    ...trained.map((vectors) => [vectors.fingerprint!, vectors] as const),
  ]);
  const clash = await storeProject(project, parts, place.revision);
  if (clash) return clash;
  known.set(doc.id, { id: place.id, revision: project.revision, content });
  for (const { blob } of files) (absent.some((file) => file.blob === blob) ? tooLarge : stored).add(blob);
  return undefined;
}

export interface Kept {
  /** The files that there was no room for. */
  absent: string[];
  /** Another tab had changed the project, so this work is a project of its own now, under this title. */
  copyTitle?: string;
  /** Nothing was stored, for this reason. */
  clash?: Clash;
}

/** Stores the work. Short of room, it leaves out the largest new files; in a clash with another tab, it makes a copy. */
export async function keep(given: Keepable): Promise<Kept> {
  const { doc } = given;
  const files = filesUsed(doc.recipe, doc.files);
  for (const file of files) await detach(file);
  const absent = files.filter(({ blob }) => tooLarge.has(blob));
  let place = known.get(doc.id) ?? { id: doc.id };
  let copyTitle: string | undefined;
  for (;;) {
    try {
      const titled = copyTitle ? { ...doc, recipe: { ...doc.recipe, title: copyTitle } } : doc;
      const clash = await write({ ...given, doc: titled }, place, absent);
      // Unasked, a tab neither brings back a deleted project nor makes a copy for the sake of its camera.
      const givesWay = !given.insists && (clash === "deleted" || contentOf(doc) === place.content);
      if (!clash || givesWay) return { absent: absent.map(({ name }) => name), copyTitle, clash };
      place = { id: clash === "deleted" ? place.id : newId() };
      if (clash === "changed") copyTitle = `${doc.recipe.title ?? "Graph"} (copy)`;
    } catch (error) {
      const fresh = files.filter((file) => !absent.includes(file) && (copyTitle || !stored.has(file.blob)));
      const largest = best(fresh, ({ blob }) => blob.size);
      if (!largest || !isOutOfRoom(error)) throw error;
      absent.push(largest);
    }
  }
}
