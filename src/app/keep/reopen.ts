// Opens projects, from the browser's storage or from a file.
import { InputError } from "../../core/util/errors";
import { isProject } from "../../core/model/project";
import type { NamedBlob, Vectors } from "../../worker/engine.worker";
import { arrange } from "../canvas/drawing";
import { afterChange, swapIn } from "../state/history";
import { runJob } from "../state/job";
import type { Reopening } from "../state/reopening";
import { useStore } from "../state/store";
import { askWorker, startEngine } from "../state/workers";
import { loadProject, newId } from "./database";
import { noteOpened, noteParts } from "./keeper";
import { showLastPicture } from "./last-picture";

export async function reopen(project: Reopening): Promise<void> {
  const { recipe, files, trained, absent, arrangement, stored, wishes } = project;
  useStore.setState({ incomplete: absent.length > 0 ? project : undefined });
  if (absent.length > 0) return;
  await runJob("Opening the project", async (onProgress, signal) => {
    const engine = await startEngine({ recipe, ...wishes, files, trained, bound: {} }, onProgress, signal);
    const doc = { id: stored?.id ?? newId(), recipe: engine.summary.recipe, files };
    if (stored) noteOpened(doc, stored.revision);
    arrange({ ...doc, recipe }, arrangement);
    const history = afterChange(useStore.getState());
    swapIn(engine, doc, { ...history, selection: stored?.selection, asked: undefined, tab: "explore" });
  });
}

const baseName = (path: string) => path.slice(path.lastIndexOf("/") + 1);

/** Gives a project some of the files that it lacks, by name. `isChosen` lets one file stand in under any name. */
export function supply(project: Reopening, given: readonly NamedBlob[], isChosen = false): boolean {
  const standIn = isChosen && given.length === 1 && project.absent.length === 1 ? given[0] : undefined;
  const found = project.absent.flatMap(({ name }) => {
    const file =
      given.find((each) => each.name === name) ??
      given.find((each) => baseName(each.name) === baseName(name)) ??
      standIn;
    return file ? { name, blob: file.blob } : [];
  });
  const absent = project.absent.filter(({ name }) => !found.some((file) => file.name === name));
  if (found.length > 0) void reopen({ ...project, absent, files: [...project.files, ...found] });
  return found.length > 0;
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
  if (project && !supply(project, files)) await reopen(project);
  return true;
}
