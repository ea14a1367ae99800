import { isBlank } from "../../core/model/by-hand";
import { isImageFile } from "../../core/model/images";
import { showsMap } from "../../core/model/layouts";
import { filesUsed } from "../../core/model/project";
import type { Recipe } from "../../core/model/recipe";
import { InputError } from "../../core/util/errors";
import type { OnProgress } from "../../core/util/files";
import { ownerName } from "../../core/util/sqlite-files";
import { counted, listed } from "../../core/util/wording";
import type { NamedBlob, PageRequest } from "../../worker/engine.worker";
import { newId } from "../keep/database";
import { openProjectAmong, supply } from "../keep/reopen";
import { changed, type Doc } from "./document";
import { allBuilt, changeDoc, showOpened, withFiles } from "./history";
import { runJob } from "./job";
import { withTaskProgress } from "./measuring";
import { swapFiles } from "./newer-files";
import { startingChoices } from "./starting-choices";
import { askUser, notify, useStore } from "./store";
import { startEngine, type PageEngine } from "./workers";

interface Gathered {
  files: readonly NamedBlob[];
  wishes?: object;
  title?: string;
}

const namesOf = (files: readonly NamedBlob[]) =>
  listed(
    files.map(({ name }) => name),
    { most: 3 },
  );
const titleOf = ({ recipe }: Doc) => `“${recipe.title ?? "This project"}”`;

/** The files that the present model reads. Others are kept only for undo or for a snapshot. */
const filesRead = ({ recipe, files }: Doc) => filesUsed({ ...recipe, snapshots: undefined }, files);

function askAddOrReplace(before: Doc, files: readonly NamedBlob[]) {
  const areNewer = files
    .filter((file) => !isImageFile(file))
    .every(({ name }) => filesRead(before).some((file) => file.name === ownerName(name)));
  const update = areNewer ? " Updating applies your work to the new version of the data." : "";
  return askUser({
    title: "Add to this graph, or replace it?",
    text: `Adding joins ${namesOf(files)} to what is open, matching the names that they share.${update} Replacing starts a new project, and ${titleOf(before)} stays among your projects.`,
    choices: [...(areNewer ? (["Update"] as const) : []), "Add", "Replace"],
  });
}

/** A recipe says for itself what to do with its files. */
async function hasRecipe(files: readonly NamedBlob[]): Promise<boolean> {
  const heads = await Promise.all(files.map(({ blob }) => blob.slice(0, 2000).text()));
  return heads.some((head) => /^\s*\{[^]*"sources"\s*:\s*\[\s*\{/.test(head) && head.includes('"version"'));
}

/** A file that comes back after its source was removed takes its old name, which the user's decisions refer to. */
function requestToAdd(before: Doc, files: readonly NamedBlob[]): PageRequest {
  const isBack = (old: NamedBlob) =>
    !filesRead(before).includes(old) && files.some(({ name }) => name === ownerName(old.name));
  const kept = filesUsed(before.recipe, before.files).filter((old) => !isBack(old));
  return {
    files: [...kept, ...files],
    recipe: before.recipe,
    trained: before.vectors,
    bound: { addsFrom: kept.length },
  };
}

/** Files that were meant for the open project, but bring or call for another recipe, must not overwrite it. */
async function agreesToNewProject(before: Doc, files: readonly NamedBlob[], isRecipe: boolean): Promise<boolean> {
  const reason = isRecipe
    ? `${namesOf(files)} is a recipe, and makes its own graph of the open files.`
    : `${namesOf(files)} cannot be joined to this graph. A keyword list or word vectors make another graph of the same files.`;
  const choice = await askUser({
    title: "Open it as a new project?",
    text: `${reason} ${titleOf(before)} stays among your projects as it is, with its notes and snapshots.`,
    choices: ["Open as a new project"],
  });
  return choice !== undefined;
}

async function build({ files, wishes, title }: Gathered, adds: boolean): Promise<void> {
  const before = useStore.getState().doc;
  const openFiles = before ? filesRead(before) : [];
  const request = adds
    ? requestToAdd(before!, files)
    : { readsProse: "as suits" as const, ...wishes, files, openFiles };
  let built: { engine: PageEngine; recipe: Recipe } | undefined;
  const isDone = await runJob("Opening", async (onProgress, signal) => {
    const engine = await startEngine(request, onProgress, signal).catch((error: unknown) => {
      if (error instanceof Error && error.name === "GuessError") useStore.setState({ refused: files });
      if (error instanceof Error && error.name === "WaitingError") return void useStore.setState({ waiting: files });
      throw error;
    });
    if (!engine) return;
    built = { engine, recipe: engine.summary.recipe };
    signal.addEventListener("abort", engine.close);
    built.recipe = { ...(await withTaskProgress(onProgress, () => startingChoices(engine))), ...(title && { title }) };
    signal.throwIfAborted();
  });
  if (!built) return;
  const { engine, recipe } = built;
  const isJoined = adds && !engine.summary.isFresh;
  const mustAsk = before && !isJoined && (adds || engine.usesOpenFiles);
  if (!isDone || (mustAsk && !(await agreesToNewProject(before, files, !adds)))) return engine.close();
  const own = { files: engine.usesOpenFiles ? openFiles : request.files, vectors: engine.trained };
  const doc = isJoined ? changed(before!, { ...own, recipe }) : { ...own, id: newId(), recipe };
  // The worker starts on the map while the page is still being put together. The picture reports any failure.
  if (showsMap(recipe)) engine.ask("hasCommunities", recipe).catch(() => {});
  showOpened(engine, doc);
}

async function addImages(images: readonly NamedBlob[]): Promise<void> {
  if (await changeDoc(({ files }) => ({ files: withFiles(files, images) })))
    notify(`The project has ${counted(images.length, "new image")}. An image shows where a column has its name.`);
}

export async function open(stage: string, gather: (onProgress: OnProgress, signal: AbortSignal) => Promise<Gathered>) {
  // A new job would cancel a change that is being built.
  await allBuilt();
  let gathered: Gathered | undefined;
  const isDone = await runJob(stage, async (onProgress, signal) => {
    gathered = await gather(onProgress, signal);
    signal.throwIfAborted();
  });
  if (!isDone || !gathered) return;
  const { files: given, wishes, title } = gathered;
  const { doc: before, waiting = [], incomplete } = useStore.getState();
  if (incomplete && supply(incomplete, given)) return;
  useStore.setState({ incomplete: undefined });
  if (await openProjectAmong(given, wishes)) return;
  if (before && given.every(isImageFile)) return addImages(given);
  const files = [...given, ...(title ? [] : waiting.filter(({ name }) => !given.some((file) => file.name === name)))];
  useStore.setState({ waiting: undefined });
  const mayAdd = before && !isBlank(before.recipe) && waiting.length === 0 && !(await hasRecipe(files));
  const choice = mayAdd ? await askAddOrReplace(before, files) : "Replace";
  if (choice === "Update") await swapFiles(files);
  else if (choice) await build({ ...gathered, files }, choice === "Add");
}

export const openFiles = (files: readonly NamedBlob[] | Promise<NamedBlob[]>, wishes?: object) =>
  open("Opening", async () => {
    if ((await files).length === 0) throw new InputError("That folder has no files to open.");
    return { files: await files, wishes };
  });
