import { best, share, unique } from "../../util/arrays";
import { InputError, isMissingPart } from "../../util/errors";
import type { ByteSource } from "../../util/files";
import { LINKED_DATA } from "../../model/formats";
import type { ReadOptions, Recipe, Source } from "../../model/recipe";
import { isPajekCompanion } from "../../model/source-groups";
import { sourceName, type Draft } from "../../model/source-name";
import { isEqual } from "../../util/objects";
import { fold } from "../../util/strings";
import { columnNames, type Table } from "../../model/table";
import { listed } from "../../util/wording";
import { isTableNoun } from "../naming";
import { isCaptionRow, isHeaderData } from "../profile/header-row";
import { hintsOf, wordsOf } from "../profile/lexicon";
import { columnsOfRows } from "../../read/column-builder";
import { isNamedCsv } from "../../read/formats/csv";
import { exporterOf } from "../../read/formats/bibliography/dialects";
import { hasEscapedFormulas } from "../../read/escaped-formulas";
import { startOf } from "../../read/open";
import { checkUnknown, recognise } from "../../read/recognise";
import { textFormat } from "../../read/sniff";
import { peekFile, type Peek } from "../../read/scan";
import { columnsLent, columnsRead } from "../../table/derive";

export interface PeekedDraft extends Draft {
  /** The first rows of its first file. */
  head: Table;
  format: ReadOptions["format"];
}

/** The share of the wanted columns that are among the headers. */
function coverage(wanted: readonly string[], headers: readonly string[]): number {
  const known = new Set(headers.map(fold));
  return share(wanted, (name) => known.has(fold(name)));
}

const isStructured = (file: ByteSource) =>
  peekFile(file, {}).then(
    ({ options: { format } }) => !["csv", "records", "text"].includes(format!),
    () => false,
  );

/** Whether a file in a pile is a bibliography or a table of documents, and not one document. */
async function holdsRecords(file: ByteSource): Promise<boolean> {
  const peek = await peekFile(file, {}).catch(() => undefined);
  if (peek && !["csv", "records", "text"].includes(peek.options.format!))
    return !["docx", "pdf"].includes(peek.options.format!);
  return Boolean(exporterOf(peek?.headers ?? [])) || recognise(await startOf(file, {})) === "bibliography";
}

const headOf = ({ name }: ByteSource, { headers, rows }: Peek): Table => ({
  name,
  rowCount: rows.length,
  columns: columnsOfRows(headers, rows),
});

export interface Drafting {
  wantsProse?: boolean;
  /** Word and PDF files are read with plain texts as one table, so that all can be compared. */
  isPile?: boolean;
  /** Looks for special formats: `all`, or only in `texts` that are no table or JSON document as they stand. */
  recognises?: "all" | "texts";
}

interface Peeked {
  read: ReadOptions;
  peek: Peek;
}

const peeked = async (file: ByteSource, read: ReadOptions): Promise<Peeked> => ({
  read,
  peek: await peekFile(file, read),
});

const LOOKUP_COLUMNS = 4;

/** This goes into the recipe too, so that an older one keeps the apostrophes in the names of its nodes. */
async function withoutEscapes(file: ByteSource, { read, peek }: Peeked): Promise<Peeked> {
  const isEscaped = read.escapedFormulas === undefined && (await hasEscapedFormulas(file, peek));
  return isEscaped ? peeked(file, { ...read, escapedFormulas: true }) : { read, peek };
}

/** Where there are lists of objects, a proposal may have to match their fields. Older recipes keep their flat cells. */
function withNesting({ read, peek }: Peeked): Peeked {
  const isField = (header: string, at: number) =>
    header.includes(".") && peek.rows.some((row) => row[at]?.startsWith('["'));
  const isNested = /^(json|xml|parquet)/.test(peek.options.format ?? "") && peek.headers.filter(isField).length > 1;
  return { read: isNested ? { keepsNesting: true, ...read } : read, peek };
}

/** The options with any special format written in, and for linked data the user's language. */
async function recognised(file: ByteSource, given: ReadOptions, where: Drafting["recognises"]): Promise<Peeked> {
  if (!where || (given.format ?? given.separator ?? given.recordLines) !== undefined) return peeked(file, given);
  const input = await startOf(file, given);
  const found = recognise(input);
  const isTableAlready = found === "edgelist" || found === "sif" || found === "sparql" || /^\s*[[{]/.test(input.head);
  const special = where === "all" || !isTableAlready ? found : undefined;
  const guessed = special ?? (input.head ? textFormat(input) : undefined);
  if (guessed && !special) checkUnknown(input, guessed);
  if (LINKED_DATA.includes(guessed!)) return peeked(file, { language: userLanguage(), ...given, format: guessed });
  if (special ?? guessed === "bibliography") return peeked(file, { ...given, format: guessed });
  const mayBeExport = where === "all" && (guessed === undefined || guessed === "csv" || guessed === "html");
  const asTable = await withoutEscapes(file, await peeked(file, given));
  return mayBeExport && exporterOf(asTable.peek.headers) ? peeked(file, { ...given, format: "bibliography" }) : asTable;
}

const userLanguage = () => new Intl.NumberFormat().resolvedOptions().locale.split("-")[0];

/** A better guess at the header goes into the recipe, since the reader's own must stay what older recipes were made on. */
async function withOwnHeader(file: ByteSource, { read, peek }: Peeked): Promise<Peeked> {
  const guessed = read.headerRow === undefined ? peek.options.headerRow : undefined;
  if (!guessed) return { read, peek };
  const head = headOf(file, peek);
  const headerRow = isHeaderData(head) ? 0 : isCaptionRow(head) ? guessed + 1 : guessed;
  return headerRow === guessed ? { read, peek } : peeked(file, { ...read, headerRow });
}

/** A file with sheets of edges and of nodes gives both. Any other gives one table. */
async function tablesIn(
  file: ByteSource,
  given: ReadOptions,
  { wantsProse, isPile, recognises }: Drafting,
): Promise<Peeked[]> {
  // A chosen preset overrides the guess, unless the file's name or content says outright that it is a table.
  const isProse = wantsProse && !isNamedCsv(file.name) && !(await (isPile ? holdsRecords(file) : isStructured(file)));
  const { read, peek } = await (isProse
    ? peeked(file, { format: "text", ...given })
    : recognised(file, given, recognises));
  const sheets = [/^(edges|links)$/i, /^(nodes|vertices)$/i].map((pattern) =>
    peek.sheets?.find((sheet) => pattern.test(sheet)),
  );
  if (read.sheet !== undefined || sheets.includes(undefined))
    return [await withOwnHeader(file, recognises === "all" ? withNesting({ read, peek }) : { read, peek })];
  return Promise.all(sheets.map(async (sheet) => withOwnHeader(file, await peeked(file, { ...read, sheet }))));
}

/**
 * Whether two tables with the same `headers` list different things, as genres and studios do. Parts of one table share
 * a word or are numbered, and no key among `allHeaders` is named after one of them.
 */
export function areLookups(
  names: readonly string[],
  headers: readonly string[],
  allHeaders: readonly string[],
): boolean {
  const [own, other] = names.map(wordsOf);
  const words = allHeaders.filter((header) => !headers.includes(header)).flatMap(wordsOf);
  const isNamed = (name: string[], rival: string[]) =>
    words.some((word) => isTableNoun(word, name.join(" ")) && !isTableNoun(word, rival.join(" ")));
  if (/\d/.test([own, other].join())) return false;
  const isNarrow = headers.length <= LOOKUP_COLUMNS && hintsOf(wordsOf(headers.at(0) ?? "")).has("id");
  return (isNamed(own, other) && isNamed(other, own)) || (isNarrow && !own.some((word) => other.includes(word)));
}

/** Sorts files into sources: tables with the same columns are one. */
export async function draftSources(
  files: readonly ByteSource[],
  options: ReadOptions,
  drafting: Drafting = {},
): Promise<PeekedDraft[]> {
  const drafts: PeekedDraft[] = [];
  const mayHaveLookups = drafting.recognises === "all" && files.length > 2;
  const tables = [];
  for (const file of files) tables.push(await tablesIn(file, options, drafting));
  const allHeaders = unique(tables.flat().flatMap(({ peek }) => peek.headers));
  for (const [at, file] of files.entries()) {
    for (const { read, peek } of tables[at]) {
      const { headers } = peek;
      // JSON leaves out what is missing, so the first rows of two like files may differ a little.
      const needed = peek.options.format?.startsWith("json") ? 0.7 : 1;
      const isAlike = ({ head, read: { format } }: PeekedDraft) =>
        format !== read.format
          ? false
          : format === "bibliography" ||
            Math.min(coverage(headers, columnNames(head)), coverage(columnNames(head), headers)) >= needed;
      // Spark writes parts with no rows, which have no columns to compare.
      const sibling = drafts.find(
        (draft) =>
          draft.read.sheet === read.sheet &&
          !(mayHaveLookups && areLookups([draft, { files: [file.name] }].map(sourceName), headers, allHeaders)) &&
          (isAlike(draft) || (/\/part-/.test(file.name) && (!headers.length || !draft.head.rowCount))),
      );
      const head = headOf(file, peek);
      if (!sibling) drafts.push({ files: [file.name], read, head, format: peek.options.format });
      else sibling.files.push(file.name);
      if (sibling && read.escapedFormulas) sibling.read = { ...sibling.read, escapedFormulas: true };
      if (sibling?.head.rowCount === 0) sibling.head = head;
    }
  }
  // The first table of nodes names them, so a network comes before its partitions.
  return drafts.sort((a, b) => Number(isPajekCompanion(a)) - Number(isPajekCompanion(b)));
}

/** Gives a recipe's sources these files: by name where the names are the same, else by their columns. `named` keeps a lone source's name, which decisions refer to. */
export async function bindSources(
  sources: readonly Source[],
  files: readonly ByteSource[],
  named: boolean,
): Promise<Source[]> {
  const has = (name: string) => files.some((file) => file.name === name);
  const spare = files.filter((file) => !sources.some((source) => source.files.includes(file.name)));
  if (sources.length === 1 && files.length > 0)
    return [
      {
        ...sources[0],
        ...(named && { name: sourceName(sources[0]) }),
        files: spare.length > 0 || !sources[0].files.every(has) ? files.map(({ name }) => name) : sources[0].files,
      },
    ];

  const bound: Source[] = [];
  for (const source of sources) {
    if (source.files.every(has)) {
      bound.push(source);
      continue;
    }
    const isFree = (draft: Draft) =>
      !bound.some((other) => other.files[0] === draft.files[0] && other.read.sheet === source.read.sheet);
    const drafts = (await draftSources(spare, source.read)).filter(isFree);
    const fittest = best(
      drafts,
      ({ head }) => coverage([...columnsRead(source), ...columnsLent(source, sources)], columnNames(head)) || -Infinity,
    );
    if (!fittest)
      throw new InputError(
        `The recipe needs ${listed(source.files.filter((name) => !has(name)))}. Open the recipe together with its data.`,
      );
    bound.push({ ...source, name: sourceName(source), files: fittest.files });
  }
  return bound;
}

/** Puts newer files in the place of those that they resemble: by their columns, and then by their names. */
export async function withNewerFiles(sources: readonly Source[], files: readonly ByteSource[]): Promise<Source[]> {
  const taken = new Map<Source, string[]>();
  for (const file of files) {
    const fitting = [];
    for (const source of sources) {
      const drafts = await draftSources([file], source.read).catch((error: unknown) => {
        if (isMissingPart(error)) throw error;
        return [];
      });
      const wanted = [...columnsRead(source), ...columnsLent(source, sources)];
      if (drafts.some(({ head }) => coverage(wanted, columnNames(head)) === 1)) fitting.push(source);
    }
    const words = wordsOf(sourceName({ files: [file.name] }));
    const likest = best(fitting, (source) => share(wordsOf(sourceName(source)), (word) => words.includes(word)) || 0);
    if (!likest)
      throw new InputError(
        `${file.name} lacks columns that the project reads, so it cannot take the place of the project's data. Open it by itself to add it.`,
      );
    // The sheets of one workbook move together.
    for (const source of fitting.filter((other) => other.files.join() === likest.files.join()))
      taken.set(source, [...(taken.get(source) ?? []), file.name]);
  }
  return sources.map((source) =>
    taken.has(source) ? { ...source, name: sourceName(source), files: taken.get(source)! } : source,
  );
}

/** A recipe whose sources were given other files. The earlier models of its snapshots read those too. */
export function rebound(recipe: Recipe, sources: Source[]): Recipe {
  const moved = (source: Source) => {
    const { files, name } = sources[recipe.sources.findIndex(({ files }) => isEqual(files, source.files))] ?? source;
    return isEqual(files, source.files) ? source : { ...source, files, ...(name && { name: sourceName(source) }) };
  };
  const snapshots = recipe.snapshots?.map(({ model, ...snapshot }) =>
    model ? { ...snapshot, model: { ...model, sources: model.sources.map(moved) } } : snapshot,
  );
  return { ...recipe, sources, ...(snapshots && { snapshots }) };
}
