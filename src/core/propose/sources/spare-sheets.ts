// A workbook's other sheets, and a JSON file's other lists, are read too where keys join them to the first, or where
// they have a column that the user named.
import { isUserError } from "../../util/errors";
import type { OnProgress } from "../../util/files";
import { tableName, type Draft } from "../../model/source-name";
import { profileTable } from "../profile/table-profile";
import { linksFollowed } from "../tables/followed-links";
import { allLinks, isLinked } from "../tables/keys";
import { placesOf } from "../tables/named-columns";
import { SourceData } from "../../read/source-data";
import { areLookups } from "./drafts";
import { samplesOf } from "./samples";

const MOST_SHEETS = 40;

interface Sheet {
  draft: Draft;
  data: SourceData;
}

/** The sheet that was read comes first. */
async function sheetsOf({ draft, data }: Sheet, onProgress: OnProgress): Promise<Sheet[]> {
  const [{ file, sheets, options }] = data.scans;
  const found: Sheet[] = [{ draft: { ...draft, read: { ...draft.read, sheet: options.sheet } }, data }];
  for (const sheet of sheets.filter((other) => other !== options.sheet).slice(0, MOST_SHEETS)) {
    const read = { ...draft.read, sheet };
    try {
      found.push({ draft: { ...draft, read }, data: await SourceData.read([file], read, () => true, onProgress) });
    } catch (error) {
      if (!isUserError(error)) throw error;
    }
  }
  return found;
}

/** A sheet with the columns of an earlier one is the same thing for another year or place, unless both are lookups. */
const isRepeat = ({ draft, data: { headers, scans } }: Sheet, at: number, all: readonly Sheet[]) =>
  !scans[0].keys &&
  all.slice(0, at).some(
    (other) =>
      other.data.headers.join() === headers.join() &&
      !areLookups(
        [draft, other.draft].map(tableName),
        headers,
        all.flatMap(({ data }) => data.headers),
      ),
  );

async function sheetsInUse(all: readonly Sheet[], connect: readonly string[]): Promise<Sheet[]> {
  const headed = all.map(({ draft, data }) => ({ draft, sample: data.sample }));
  // A bare header means the first sheet that has it. Keys may then bring in others.
  const named = connect.flatMap((column) => all[placesOf(headed, column).at(0)?.table ?? -1] ?? []);
  const sheets = all.filter((sheet, at) => named.includes(sheet) || !isRepeat(sheet, at, all));
  const samples = await samplesOf(
    sheets.map(({ draft }) => draft),
    sheets.map(({ data }) => data),
  );
  const tables = samples.map(profileTable);
  const links = named.length > 0 ? allLinks(tables) : linksFollowed(tables);
  const linked = sheets.filter((_, at) => isLinked(tables[at], links));
  const needed = named.length > 0 ? named : [all[0]];
  const takesLinked = needed.some((sheet) => linked.includes(sheet));
  return sheets.filter((sheet) => needed.includes(sheet) || (takesLinked && linked.includes(sheet)));
}

export async function withRelatedSheets(
  given: { drafts: Draft[]; data: SourceData[] },
  onProgress: OnProgress,
  connect: readonly string[] = [],
): Promise<typeof given> {
  const all: Sheet[] = [];
  for (const [at, draft] of given.drafts.entries()) {
    const own = { draft, data: given.data[at] };
    const [{ sheets, options }, second] = own.data.scans;
    const hasOthers =
      draft.read.sheet === undefined &&
      !second &&
      sheets.length > 1 &&
      (options.format !== "html" || connect.length > 0);
    const used = hasOthers ? await sheetsInUse(await sheetsOf(own, onProgress), connect) : [own];
    all.push(...(used.every(({ data }) => data === own.data) && connect.length === 0 ? [own] : used));
  }
  return { drafts: all.map(({ draft }) => draft), data: all.map(({ data }) => data) };
}
