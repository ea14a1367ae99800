import { total } from "../util/arrays";
import type { WorkerFactory } from "../util/worker-pool";
import { InputError, isUserError, WaitingError } from "../util/errors";
import type { ByteSource, OnProgress } from "../util/files";
import type { Cache } from "../util/cache";
import { fileSources, isByHand } from "../model/by-hand";
import { isOfRows } from "../model/corrections";
import { isImageFile } from "../model/images";
import { companionsOf, namesInSnapshots } from "../model/project";
import type { Recipe, Source } from "../model/recipe";
import type { Draft } from "../model/source-name";
import { columnNames, findColumn, type Table } from "../model/table";
import { fold, unusedName } from "../util/strings";
import { presetNamed } from "../propose/presets/apply";
import { presetColumns } from "../propose/presets/profile";
import type { Listener } from "../read/scan";
import { SourceData } from "../read/source-data";
import { withLogsApplied } from "../read/sqlite-log";
import { isVectorFile } from "../read/vector-file";
import { entriesOf } from "../read/zip";
import type { WorkerTasks } from "../worker-tasks";
import { columnsLent, columnsRead, needsEveryColumn } from "../table/derive";
import { listenForKeywords } from "./builders/keywords";
import { correctRows, type Outcome } from "./correct-rows";
import { earlierReading, readingNotice } from "./earlier-reading";
import { chooseSources, goesByPreset } from "../propose/choose-proposal";
import { fileNamed, isKeywordList, withCompanions, type Companions } from "../propose/sources/companions";
import { findNameList } from "../propose/sources/name-list";
import { bindSources, draftSources, rebound, withNewerFiles, type PeekedDraft } from "../propose/sources/drafts";
import { isRecipeFile, readRecipe } from "../saved/recipe-file";
import { isUnevenPile } from "../propose/first-reading";
import { parseSettings } from "../propose/settings";
import { glimpseOf, keysToRead, SMALL_TABLE } from "../propose/sources/samples";
import { withRelatedSheets } from "../propose/sources/spare-sheets";
import type { ProposalOptions } from "../propose/options";

const MOST_FILES_WITH_LIST = 50;

export interface ReadRequest extends ProposalOptions {
  /** The data files, and at most one recipe. */
  files: readonly ByteSource[];
  /** The files that are not sources, such as a keyword list or word vectors. */
  companions?: Companions;
  /** A recipe to apply to the files, whatever their names are. */
  recipe?: Recipe;
  /**
   * The recipe names its files already: read only those. With `addsFrom`, the files from that place on become new
   * sources. With `newerFrom`, they take the place of the files that they resemble.
   */
  bound?: { addsFrom?: number; newerFrom?: number };
  /** Reads the rows as they are in the files, not as a bibliography or linked data. */
  asItStands?: boolean;
  /** Starts workers to help read large files. The graph is the same without them. */
  workers?: WorkerFactory<WorkerTasks>;
  /** Finds the data for a recipe that came with none. */
  findFiles?: (recipe: Recipe, recipeFile: ByteSource) => Promise<ByteSource[]>;
}

export interface ReadSources {
  files: ByteSource[];
  companions: Companions;
  /** The chosen preset, or the one that the companions call for. */
  preset?: string;
  firstListener?: Listener;
  workers?: WorkerFactory<WorkerTasks>;
  drafts: Draft[];
  data: SourceData[];
  /** The given recipe, bound to the files. It has only the sources that are files. */
  recipe?: Recipe;
  /** Its sources of rows that were written by hand. */
  written: Source[];
  /** What became of its corrections of rows. */
  outcomes: ReadonlyMap<number, Outcome>;
}

/** Whether a file is a note or licence that came in an archive or folder with the data. */
const isExtraFile = ({ name }: ByteSource) =>
  /\/(readme|licen[cs]e|copying|citation|datapackage)[^/]*$|\/.*\.(md|pdf|png|jpe?g|html?)$/i.test(name);

const isDocument = ({ name }: ByteSource) => /\.(pdf|docx|odt|txt|md)$/i.test(name);

/** A PDF is kept when the other files are documents too. */
function withoutExtraFiles(files: readonly ByteSource[]): readonly ByteSource[] {
  const rest = files.filter((file) => !isExtraFile(file));
  const isKept = (file: ByteSource) => rest.includes(file) || (/\.pdf$/i.test(file.name) && rest.every(isDocument));
  return files.some(isKept) ? files.filter(isKept) : files;
}

/** Images are no data. Given alone, they stay, so that the reader can say what to open instead. */
const withoutImages = (files: readonly ByteSource[]) =>
  files.every(isImageFile) ? [...files] : files.filter((file) => !isImageFile(file));

/** The images, loose or in archives, come last. */
async function unpack(files: readonly ByteSource[]): Promise<ByteSource[]> {
  const unpacked: ByteSource[] = [];
  const images: ByteSource[] = [];
  const data: ByteSource[] = [];
  for (const file of files) {
    const entries = isImageFile(file) ? [file] : await entriesOf(file);
    for (const entry of entries) if (isImageFile(entry)) images.push(entry);
    for (const entry of withoutExtraFiles(entries.filter((each) => !isImageFile(each)))) data.push(entry);
  }
  for (const entry of await withLogsApplied(data))
    unpacked.push({ ...entry, name: unusedName(entry.name, (name) => unpacked.some((other) => other.name === name)) });
  // A Spark job writes its edges twice. Those by year add up to the same, and can be filtered.
  const folderOf = (name: string) => name.replace(/\/part-[^/]*$/, "");
  const folders = new Set(unpacked.map(({ name }) => folderOf(name)));
  return unpacked
    .filter(({ name }) => !/(^|\/)edges\/part-/.test(name) || !folders.has(`${folderOf(name)}_by_year`))
    .concat(images);
}

async function separateRecipe(request: ReadRequest, cache: Cache): Promise<{ files: ByteSource[]; recipe?: Recipe }> {
  const files = await cache.keep(["unpacked"], () => unpack(request.files));
  const recipeFiles = await cache.keep(["recipes"], async () => {
    const found = [];
    for (const file of files) if (!isImageFile(file) && (await isRecipeFile(file))) found.push(file);
    return found;
  });
  if (request.bound) return { files: files.filter((file) => !recipeFiles.includes(file)), recipe: request.recipe };
  const [recipeFile, second] = recipeFiles;
  if (second) throw new InputError(`${recipeFile.name} and ${second.name} are both recipes. Open one at a time.`);
  if (!recipeFile) return { files, recipe: request.recipe };
  const recipe = request.recipe ?? (await readRecipe(recipeFile));
  const data = files.filter((file) => file !== recipeFile);
  return {
    files:
      data.every(isImageFile) && !recipe.sources.every(isByHand)
        ? [...(await unpack((await request.findFiles?.(recipe, recipeFile)) ?? [])), ...data]
        : data,
    recipe,
  };
}

const glimpse = ({ head, format, ...draft }: PeekedDraft) => glimpseOf(draft, head, format);

/** A compressed file is assumed to hold this many times its size. */
const COMPRESSION_RATIO = 6;

const likelySize = (files: readonly ByteSource[]): number =>
  total(files.map(({ name, size }) => size * (/\.(gz|xlsx|parquet)$/i.test(name) ? COMPRESSION_RATIO : 1)));

const looksSmall = (files: readonly ByteSource[]) => likelySize(files) <= SMALL_TABLE;

/** Guesses the sources from the first rows. The final proposal is made later, from a sample of the whole file. */
function tentativeSources(drafts: PeekedDraft[], options: ProposalOptions): Source[] {
  try {
    return drafts.length === 0 ? [] : chooseSources(drafts.map(glimpse), options);
  } catch (error) {
    if (isUserError(error)) return [];
    throw error;
  }
}

/** Finds the keyword list and vectors: those that the user named, or else files that look like them. */
async function findCompanions(files: readonly ByteSource[], named: Companions = {}): Promise<Companions> {
  const found = { ...named };
  const rest = files.filter(({ name }) => ![named.keywords, named.vectors, ...(named.background ?? [])].includes(name));
  const heads = [];
  for (const file of rest) {
    if (await isVectorFile(file)) found.vectors ??= file.name;
    else if (!named.keywords && rest.length <= MOST_FILES_WITH_LIST)
      heads.push((await draftSources([file], {}, { recognises: "all" }).catch(() => []))[0]?.head);
  }
  const tables = heads.filter((head) => head !== undefined);
  const hasDocuments = tables.some(
    (head) => head.columns.length > 1 && presetColumns(head).some(({ meanWords }) => meanWords > 20),
  );
  // A table that shares an id column with another is a lookup table, not a keyword list.
  const isLookedUp = (head: Table) =>
    head.columns.length > 1 &&
    tables.some(
      (other) => other !== head && columnNames(head).some((name) => /.id$/i.test(name) && findColumn(other, name)),
    );
  found.keywords ??= tables.find((head) => isKeywordList(head, hasDocuments) && !isLookedUp(head))?.name;
  return found;
}

const readingOf = ({ files, read }: Draft) => ["read", files, Object.entries(read).sort()];

/** Reads the files as tables, keeping the columns that the recipe, or the likely recipe, will use. */
export async function readSources(request: ReadRequest, onProgress: OnProgress, cache: Cache): Promise<ReadSources> {
  const { read } = parseSettings(request.settings ?? {});
  if (request.preset !== undefined) presetNamed(request.preset);
  const { files: withImages, recipe: saved } = await separateRecipe(request, cache);
  const files = withoutImages(withImages);
  const earlier = !request.bound
    ? []
    : request.bound.addsFrom === undefined
      ? files
      : await unpack(request.files.slice(0, request.bound.addsFrom));
  const fresh = files.filter(({ name }) => !earlier.some((other) => other.name === name));
  // A single file must be data, so it need not be inspected.
  const wantsNames = request.preset === "names" || request.companions?.names !== undefined;
  const find = wantsNames ? findNameList : findCompanions;
  const companions = files.length > 1 && request.preset !== "documents" ? await find(fresh, request.companions) : {};
  const isServed = ({ model }: Source) =>
    companions.names
      ? model.prose?.for === "names"
      : companions.keywords
        ? model.keywords
        : companions.vectors
          ? model.trios
          : true;
  // A keyword list or vectors that the recipe has no use for call for another recipe.
  const recipe = saved?.sources.some(isServed) ? { ...saved, sources: fileSources(saved.sources) } : undefined;
  const written = recipe ? saved!.sources.filter(isByHand) : [];
  // A recipe that has no files of its own takes those that it is given as new sources.
  const binds = recipe && !request.bound && recipe.sources.length > 0;
  const preset =
    request.preset ??
    (recipe
      ? undefined
      : companions.names
        ? "names"
        : companions.keywords
          ? "keywords"
          : (companions.vectors ?? companions.background) && "trios");

  const given = recipe?.sources.map((source) => ({ ...source, read: { ...source.read, ...read } })) ?? [];
  const isGiven = (name: string) => files.some((file) => file.name === name);
  const serving = [
    companions.keywords,
    companions.names,
    companions.vectors,
    ...(companions.background ?? []),
    ...(saved?.sources ?? []).flatMap(({ model }) => companionsOf(model)),
    ...(recipe?.sources.every((source) => source.files.every(isGiven)) && !request.bound
      ? namesInSnapshots(recipe)
      : []),
  ];
  const tables = (recipe && request.bound ? fresh : files).filter(({ name }) => !serving.includes(name));
  const sources = binds
    ? await bindSources(
        given,
        tables,
        written.length > 0 || !!recipe.merge?.decisions?.length || !!recipe.corrections?.some(isOfRows),
      )
    : await withNewerFiles(
        given,
        (await unpack(request.files.slice(request.bound?.newerFrom ?? Infinity))).filter((file) => !isImageFile(file)),
      );
  const isPile = ["terms", "names", "documents"].includes(preset ?? "");
  const peeked = binds
    ? []
    : await draftSources(recipe ? tables : withoutExtraFiles(tables), read, {
        wantsProse: preset === "trios" || isPile,
        isPile,
        recognises: request.asItStands || (goesByPreset(request) && preset !== "keywords" && !isPile) ? "texts" : "all",
      });
  const isProposed = !goesByPreset({ ...request, preset });
  // Small tables are read whole, so there is no need to predict which columns will be used.
  const readsAllColumns = isProposed && looksSmall(tables);
  if (request.readsProse && isProposed && !recipe && isUnevenPile(peeked))
    return readSources({ ...request, preset: "documents" }, onProgress, cache);
  const likely = [...sources, ...(readsAllColumns ? [] : tentativeSources(peeked, { ...request, preset }))];
  const drafts = [...sources, ...peeked].map((draft): Draft => ({
    files: draft.files,
    ...(draft.name && { name: draft.name }),
    read: draft.read,
  }));
  if (drafts.length + written.length === 0) throw new WaitingError(files[0].name);

  const rule = likely.length === 1 ? withCompanions(likely[0].model, companions).keywords : undefined;
  let firstListener: Listener | undefined;
  const data: SourceData[] = [];
  for (const [at, draft] of drafts.entries()) {
    const glimpsed = at < sources.length ? undefined : peeked[at - sources.length];
    const keys = glimpsed && isProposed && !readsAllColumns && peeked.length > 1 ? keysToRead(glimpse(glimpsed)) : [];
    const named = likely[at] ? [...columnsRead(likely[at]), ...columnsLent(likely[at], likely)] : [];
    const wanted = new Set([...named, ...keys].map(fold));
    const own = draft.files.map((name) => fileNamed(files, name));
    const wantsAll = (glimpsed && isProposed && looksSmall(own)) || (likely[at] && needsEveryColumn(likely[at]));
    const readAnew = async () => {
      firstListener =
        rule?.list === undefined ? undefined : await listenForKeywords(rule.text, rule.list, files, request.workers);
      return SourceData.read(own, draft.read, (header) => wantsAll || wanted.has(fold(header)), onProgress, {
        listener: firstListener,
        workers: request.workers,
      });
    };
    data.push(await cache.keep(readingOf(draft), readAnew));
    const isOnOwnFile = !request.adapts && own.length === 1 && given[at]?.files.join() === own[0].name;
    const setting = isOnOwnFile && (await earlierReading(sources[at], data[at].scans[0]));
    if (!setting) continue;
    draft.read = sources[at].read = { ...draft.read, ...setting };
    data[at] = await readAnew();
    data[at].scans[0].notices.push(readingNotice(setting));
  }
  const all =
    isProposed && !recipe ? await withRelatedSheets({ drafts, data }, onProgress, request.connect) : { drafts, data };
  all.drafts.forEach((draft, at) => cache.keep(readingOf(draft), () => all.data[at]));
  const { workers } = request;
  const corrected = await correctRows(all.drafts, all.data, recipe?.corrections, cache);
  // What the first read heard is of the file as it stands.
  if (corrected.data[0] !== all.data[0]) firstListener = undefined;
  return {
    files: withImages,
    ...all,
    ...corrected,
    written,
    companions,
    preset,
    firstListener,
    workers,
    recipe: recipe && rebound(recipe, sources),
  };
}
