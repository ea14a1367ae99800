// Opens projects, from the browser's storage or from a file.
import { InputError } from "../../core/util/errors";
import { isProject } from "../../core/model/project";
import type { NamedBlob, Vectors } from "../../worker/engine.worker";
import { changed } from "../state/document";
import { showOpened } from "../state/history";
import { runJob } from "../state/job";
import { offerNewerFiles } from "../state/newer-files";
import type { Reopening } from "../state/reopening";
import { useStore } from "../state/store";
import { askWorker, startEngine } from "../state/workers";
import { loadProject, newId } from "./database";
import { noteOpened, noteParts } from "./store-document";
import { showLastPicture } from "./last-picture";

/** Resolves to whether the project is open. */
async function reopen(project: Reopening): Promise<boolean> {
  const { recipe, files, trained, absent, arrangement, mapArrangement, stored, wishes } = project;
  useStore.setState({ incomplete: absent.length > 0 ? project : undefined });
  if (absent.length > 0) return false;
  return runJob("Opening the project", async (onProgress, signal) => {
    const engine = await startEngine({ recipe, ...wishes, files, trained, bound: {} }, onProgress, signal);
    const saved = { id: stored?.id ?? newId(), recipe, files, vectors: engine.trained, arrangement, mapArrangement };
    // A command's options may ask for another picture than the one that was saved.
    const doc = { ...changed(saved, { recipe: engine.summary.recipe }), recipe: engine.summary.recipe };
    if (stored) noteOpened(doc, stored.revision);
    showOpened(engine, doc, stored?.selection);
  });
}

const baseName = (path: string) => path.slice(path.lastIndexOf("/") + 1);

/** A project with some of the files that it lacks, found by name. `isChosen` lets one file stand in under any name. */
function withAbsent(project: Reopening, given: readonly NamedBlob[], isChosen = false) {
  const standIn = isChosen && given.length === 1 && project.absent.length === 1 ? given[0] : undefined;
  const found = project.absent.flatMap(({ name }) => {
    const file =
      given.find((each) => each.name === name) ??
      given.find((each) => baseName(each.name) === baseName(name)) ??
      standIn;
    return file ? { name, blob: file.blob } : [];
  });
  const absent = project.absent.filter(({ name }) => !found.some((file) => file.name === name));
  return {
    supplied: { ...project, absent, files: [...project.files, ...found] },
    unused: given.filter(({ blob }) => !found.some((file) => file.blob === blob)),
  };
}

/** Opens a project with the files that it lacked. Returns whether any of these was one. */
export function supply(project: Reopening, given: readonly NamedBlob[], isChosen = false): boolean {
  const { supplied, unused } = withAbsent(project, given, isChosen);
  if (unused.length < given.length) void reopen(supplied);
  return unused.length < given.length;
}

export async function openStored(id: string): Promise<void> {
  let found: Reopening | undefined;
  await runJob("Opening the project", async (_, signal) => {
    const loaded = await loadProject(id);
    if (!loaded)
      throw new InputError("This browser holds no project at this address. It was deleted, or saved somewhere else.");
    const { project, parts, picture } = loaded;
    if (picture && !useStore.getState().doc) showLastPicture(picture);
    const blobOf = ({ part = "" }) => parts.get(part) as Blob | undefined;
    noteParts(parts);
    found = {
      recipe: await askWorker((api) => api.parseRecipe("This project", project.recipe), signal),
      files: project.files.flatMap((file) => (blobOf(file) ? { name: file.name, blob: blobOf(file)! } : [])),
      absent: project.files.filter((file) => !blobOf(file)),
      trained: project.vectors.flatMap((key) => (parts.get(key) as Vectors | undefined) ?? []),
      arrangement: project.arrangement,
      mapArrangement: project.mapArrangement,
      stored: project,
    };
  });
  if (found) await reopen(found);
}

/** Opens the project among some files, if one of them is a project. Resolves to whether one was. */
export async function openProjectAmong(files: readonly NamedBlob[], wishes?: object): Promise<boolean> {
  const heads = await Promise.all(files.map(({ blob }) => blob.slice(0, 64).arrayBuffer()));
  const file = files.find(({ name }, at) => isProject(name, new Uint8Array(heads[at])));
  if (!file) return false;
  let project: Reopening | undefined;
  await runJob("Opening the project", async (_, signal) => {
    project = { ...(await askWorker((api) => api.readProject(file), signal)), wishes };
  });
  if (!project) return true;
  const { supplied, unused } = withAbsent(
    project,
    files.filter((other) => other !== file),
  );
  if ((await reopen(supplied)) && !wishes) await offerNewerFiles(unused);
  return true;
}
