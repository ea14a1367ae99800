import { FEWEST_FOR_MAP } from "../../core/model/atlas";
import type { Recipe } from "../../core/model/recipe";
import { activeFilters } from "../../core/model/view-spec";
import { LIMITS } from "../../core/util/limits";
import { InputError } from "../../core/util/errors";
import { chunksOf, type OnProgress } from "../../core/util/files";
import { GIVEN_META, type Given } from "../../core/util/given";
import type { NamedBlob } from "../../worker/engine.worker";
import { newId } from "../keep/database";
import { openProjectAmong, supply } from "../keep/reopen";
import { afterChange, swapIn } from "./history";
import { runJob } from "./job";
import { useStore } from "./store";
import { startEngine, type PageEngine } from "./workers";

type Gather = (
  onProgress: OnProgress,
  signal: AbortSignal,
) => Promise<{ files: readonly NamedBlob[]; wishes?: object; title?: string }>;

const askAddOrReplace = (files: readonly NamedBlob[]) =>
  new Promise<"add" | "replace" | undefined>((resolve) => {
    const answer = (choice: "add" | "replace" | undefined) => {
      useStore.setState({ choice: undefined });
      resolve(choice);
    };
    useStore.setState({ choice: { names: files.map(({ name }) => name), answer } });
  });

/** A recipe says for itself what to do with its files. */
async function hasRecipe(files: readonly NamedBlob[]): Promise<boolean> {
  const heads = await Promise.all(files.map(({ blob }) => blob.slice(0, 2000).text()));
  return heads.some((head) => /^\s*\{[^]*"sources"\s*:\s*\[\s*\{/.test(head) && head.includes('"version"'));
}

/** A new file with many nodes opens on its map. A recipe, or a file with places of its own, opens as it says. */
async function onMapIfLarge(engine: PageEngine): Promise<Recipe> {
  const { recipe, isFresh } = engine.summary;
  if (!isFresh || recipe.style.placeBy || activeFilters(recipe.view).length > 0) return recipe;
  const { count, isStar } = await engine.ask("mappable", recipe);
  return count > FEWEST_FOR_MAP && count <= LIMITS.mapNodes && !isStar
    ? { ...recipe, style: { ...recipe.style, layout: "map" } }
    : recipe;
}

async function open(stage: string, gather: Gather): Promise<void> {
  let gathered: Awaited<ReturnType<Gather>> | undefined;
  await runJob(stage, async (onProgress, signal) => void (gathered = await gather(onProgress, signal)));
  if (!gathered) return;
  const { wishes, title } = gathered;
  const { doc: before, waiting = [], engine: earlier, incomplete } = useStore.getState();
  if (incomplete && supply(incomplete, gathered.files)) return;
  useStore.setState({ incomplete: undefined });
  if (await openProjectAmong(gathered.files, wishes)) return;
  const files = [
    ...gathered.files,
    ...(title ? [] : waiting.filter(({ name }) => !gathered!.files.some((file) => file.name === name))),
  ];
  useStore.setState({ waiting: undefined });
  const choice = before && waiting.length === 0 && !(await hasRecipe(files)) ? await askAddOrReplace(files) : "replace";
  if (!choice) return;

  await runJob("Opening", async (onProgress, signal) => {
    const openFiles = before?.files ?? [];
    const request =
      choice === "add"
        ? { files: [...openFiles, ...files], recipe: before!.recipe, bound: { addsFrom: openFiles.length } }
        : { ...wishes, files, openFiles };
    const engine = await startEngine({ ...request, trained: earlier?.trained }, onProgress, signal).catch(
      (error: unknown) => {
        if (error instanceof Error && error.name === "GuessError") useStore.setState({ refused: files });
        if (error instanceof Error && error.name === "WaitingError") return void useStore.setState({ waiting: files });
        throw error;
      },
    );
    if (!engine) return;
    const recipe = { ...(await onMapIfLarge(engine)), ...(title && { title }) };
    const id = before && (choice === "add" || engine.usesOpenFiles) ? before.id : newId();
    const doc = { id, recipe, files: engine.usesOpenFiles ? openFiles : request.files };
    swapIn(engine, doc, {
      ...afterChange(useStore.getState()),
      selection: undefined,
      asked: undefined,
      tab: "explore",
      shownSource: 0,
    });
  });
}

export const openFiles = (files: readonly NamedBlob[] | Promise<NamedBlob[]>, wishes?: object) =>
  open("Opening", async () => {
    if ((await files).length === 0) throw new InputError("That folder has no files to open.");
    return { files: await files, wishes };
  });

async function download(url: URL, name: string, onProgress: OnProgress, signal: AbortSignal): Promise<NamedBlob> {
  const chunks: BlobPart[] = [];
  let status: number;
  try {
    const response = await fetch(url, { signal, credentials: "same-origin", referrerPolicy: "no-referrer" });
    const size = Number(response.headers.get("Content-Length"));
    let done = 0;
    for await (const chunk of response.ok && response.body ? chunksOf(response.body) : []) {
      chunks.push(chunk as BlobPart);
      done += chunk.length;
      onProgress({ stage: `Fetching ${name}`, fraction: done <= size ? done / size : undefined });
    }
    if (response.ok) return { name, blob: new Blob(chunks) };
    status = response.status;
  } catch {
    throw new InputError(
      `${url.href} could not be fetched. The site may be down, or may not let other pages read its files. Download the file, and drop it here.`,
    );
  }
  throw new InputError(
    `${url.href} answered with error ${status}${status === 404 ? " (not found)" : ""}. Check the address.`,
  );
}

function addressOf(typed: string): URL {
  const text = typed.trim().replace(/^(?=[\w-]+(\.[\w-]+)+\/)/, "https://");
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new InputError(`"${typed}" is not a web address. It should start with https://.`);
  // GitHub's page about a file is not the file.
  const [, repository, path] = /^https:\/\/github\.com\/([^/]+\/[^/]+)\/(?:blob|raw)\/([^?#]+)/.exec(url.href) ?? [];
  return path ? new URL(`https://raw.githubusercontent.com/${repository}/${path}`) : url;
}

function nameOf(url: URL): string {
  const last = url.pathname.split("/").findLast(Boolean) ?? url.hostname;
  try {
    return decodeURIComponent(last);
  } catch {
    return last;
  }
}

export const openUrl = (typed: string) =>
  open("Fetching", async (onProgress, signal) => {
    const url = addressOf(typed);
    return { files: [await download(url, nameOf(url), onProgress, signal)] };
  });

const downloadAll = (files: Given["files"], onProgress: OnProgress, signal: AbortSignal) =>
  Promise.all(files.map(({ name, url }) => download(new URL(url, document.baseURI), name, onProgress, signal)));

export const openSample = ({ title, files }: { title: string; files: string[] }) =>
  open("Opening the sample", async (onProgress, signal) => ({
    title,
    files: await downloadAll(
      files.map((name) => ({ name, url: `samples/${name}` })),
      onProgress,
      signal,
    ),
  }));

/** Opens the files that the `graphloom` command was given, if that is what serves this page. */
export function openGiven(): void {
  const address = document.querySelector<HTMLMetaElement>(`meta[name="${GIVEN_META}"]`)?.content;
  if (!address) return;
  void open("Opening", async (onProgress, signal) => {
    const { files, wishes } = (await (await fetch(address, { signal })).json()) as Given;
    return { files: await downloadAll(files, onProgress, signal), wishes };
  });
}
