import { InputError, isUserError } from "../base/errors";
import type { ByteSource, OnProgress } from "../base/files";
import type { Recipe, Source } from "../base/recipe";
import { fold, unusedName } from "../base/strings";
import { SourceData } from "../read/source-data";
import { entriesOf } from "../read/zip";
import { columnsRead } from "../table/derive";
import { bindSources, draftSources, type PeekedDraft } from "./drafts";
import { presetNamed, proposeSources, type Draft, type Wishes } from "./propose";
import { isRecipeFile, readRecipe } from "./recipe-file";
import { parseSettings } from "./settings";

export interface ReadRequest extends Wishes {
  /** Data, and at most one recipe. */
  files: readonly ByteSource[];
  /** Applied to the files, whatever they are called. */
  recipe?: Recipe;
  /** The recipe names its files already: read only those. With `addsFrom`, the files from that place on become new sources. */
  bound?: { addsFrom?: number };
  /** Finds the data for a recipe that came with none. */
  findFiles?: (recipe: Recipe, recipeFile: ByteSource) => Promise<ByteSource[]>;
}

export interface ReadSources {
  drafts: Draft[];
  data: SourceData[];
  /** The given recipe, bound to the files. */
  recipe?: Recipe;
}

/** Notes and licences that travel in an archive beside the data. */
const isAside = ({ name }: ByteSource) =>
  /\/(readme|licen[cs]e|copying|citation|datapackage)[^/]*$|\/.*\.(md|pdf|png|jpe?g|html?)$/i.test(name);

async function unpack(files: readonly ByteSource[]): Promise<ByteSource[]> {
  const unpacked: ByteSource[] = [];
  for (const file of files) {
    const entries = await entriesOf(file);
    for (const entry of entries.every(isAside) ? entries : entries.filter((each) => !isAside(each))) {
      unpacked.push({
        ...entry,
        name: unusedName(entry.name, (name) => unpacked.some((other) => other.name === name)),
      });
    }
  }
  return unpacked;
}

async function sortOut(request: ReadRequest): Promise<{ files: ByteSource[]; recipe?: Recipe }> {
  const files = await unpack(request.files);
  if (request.bound) {
    const isRecipe = await Promise.all(files.map(isRecipeFile));
    return { files: files.filter((_, at) => !isRecipe[at]), recipe: request.recipe };
  }
  const recipeFiles = [];
  for (const file of files) if (await isRecipeFile(file)) recipeFiles.push(file);
  const [recipeFile, second] = recipeFiles;
  if (second) throw new InputError(`${recipeFile.name} and ${second.name} are both recipes. Open one at a time.`);
  if (!recipeFile) return { files, recipe: request.recipe };
  const recipe = request.recipe ?? (await readRecipe(recipeFile));
  const data = files.filter((file) => file !== recipeFile);
  return {
    files: data.length > 0 ? data : await unpack((await request.findFiles?.(recipe, recipeFile)) ?? []),
    recipe,
  };
}

/** What the first rows suggest. The proposal that counts is made later, from rows all along the file. */
function tentativeSources(drafts: PeekedDraft[], wishes: Wishes): Source[] {
  try {
    return proposeSources(
      drafts,
      drafts.map(({ head }) => head),
      wishes,
    );
  } catch (error) {
    if (isUserError(error)) return [];
    throw error;
  }
}

/** Reads the files as tables, keeping the columns that the recipe, or the likely recipe, will use. */
export async function readSources(request: ReadRequest, onProgress: OnProgress): Promise<ReadSources> {
  const { read } = parseSettings(request.settings ?? {});
  if (request.preset !== undefined) presetNamed(request.preset);
  const { files, recipe } = await sortOut(request);

  const given = recipe?.sources.map((source) => ({ ...source, read: { ...source.read, ...read } })) ?? [];
  const sources = recipe && !request.bound ? await bindSources(given, files, !!recipe.merge?.decisions?.length) : given;
  const earlier = request.bound ? await unpack(request.files.slice(0, request.bound.addsFrom)) : [];
  const added = files.filter(({ name }) => !earlier.some((other) => other.name === name));
  const peeked = recipe && !request.bound ? [] : await draftSources(added, read);
  const likely = [...sources, ...tentativeSources(peeked, request)];
  const drafts = [...sources, ...peeked].map((draft): Draft => ({
    files: draft.files,
    ...(draft.name && { name: draft.name }),
    read: draft.read,
  }));

  const data = [];
  for (const [at, draft] of drafts.entries()) {
    const wanted = new Set(likely[at] ? columnsRead(likely[at]).map(fold) : []);
    const own = draft.files.map((name) => files.find((file) => file.name === name)!);
    data.push(await SourceData.read(own, draft.read, (header) => wanted.has(fold(header)), onProgress));
  }
  return { drafts, data, recipe: recipe && { ...recipe, sources } };
}
