import { best } from "../../core/util/arrays";
import { filesUsed } from "../../core/model/project";
import { activeFilters } from "../../core/model/view-spec";
import type { NamedBlob } from "../../worker/engine.worker";
import type { Work } from "../state/store";
import type { PageEngine } from "../state/workers";
import { newId, storeProject, type Part, type SavedProject } from "./database";

export interface Keepable extends Pick<SavedProject, "arrangement" | "selection"> {
  work: Work;
  trained: PageEngine["trained"];
}

/** What this tab knows of a stored project. */
interface Known {
  /** The work's own id, until a clash with another tab makes it a copy. */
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
const contentOf = ({ recipe, files }: Work) =>
  JSON.stringify([recipe, filesUsed(recipe, files).map(({ blob }) => keyOf(blob))]);

/** Notes where some parts came from, so that they are not stored a second time. */
export function noteParts(parts: ReadonlyMap<string, Part>): void {
  for (const [key, part] of parts) {
    if (!(part instanceof Blob)) continue;
    partKeys.set(part, key);
    stored.add(part);
  }
}

export const noteOpened = (work: Work, revision: string) =>
  void known.set(work.id, { id: work.id, revision, content: contentOf(work) });

export const storedIdOf = (work: Work): string | undefined =>
  known.get(work.id)?.revision === undefined ? undefined : known.get(work.id)!.id;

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

async function write({ work, trained, ...looks }: Keepable, place: Known, absent: readonly NamedBlob[]) {
  const files = filesUsed(work.recipe, work.files);
  const content = contentOf(work);
  const project: SavedProject = {
    ...looks,
    id: place.id,
    revision: content === place.content ? place.revision! : newId(),
    savedAt: Date.now(),
    recipe: work.recipe,
    filters: activeFilters(work.recipe.view).map(({ label }) => label),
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
  if (!(await storeProject(project, parts, place.revision))) return false;
  known.set(work.id, { id: place.id, revision: project.revision, content });
  for (const { blob } of files) (absent.some((file) => file.blob === blob) ? tooLarge : stored).add(blob);
  return true;
}

export interface Kept {
  /** The files that there was no room for. */
  absent: string[];
  /** Another tab had changed the project, so this work is a project of its own now, under this title. */
  copyTitle?: string;
}

/** Stores the work. Short of room, it leaves out the largest new files; in a clash with another tab, it makes a copy. */
export async function keep(given: Keepable): Promise<Kept> {
  const { work } = given;
  const files = filesUsed(work.recipe, work.files);
  for (const file of files) await detach(file);
  const absent = files.filter(({ blob }) => tooLarge.has(blob));
  let place = known.get(work.id) ?? { id: work.id };
  let copyTitle: string | undefined;
  for (;;) {
    try {
      const titled = copyTitle ? { ...work, recipe: { ...work.recipe, title: copyTitle } } : work;
      // A tab that has only moved its camera has nothing worth a copy.
      if ((await write({ ...given, work: titled }, place, absent)) || contentOf(work) === place.content)
        return { absent: absent.map(({ name }) => name), copyTitle };
      place = { id: newId() };
      copyTitle = `${work.recipe.title ?? "Graph"} (copy)`;
    } catch (error) {
      const fresh = files.filter((file) => !absent.includes(file) && (copyTitle || !stored.has(file.blob)));
      const largest = best(fresh, ({ blob }) => blob.size);
      if (!largest || !isOutOfRoom(error)) throw error;
      absent.push(largest);
    }
  }
}
