// A workbook's other sheets, and a JSON file's other lists, are read too where keys join them to the first.
import { isUserError } from "../../util/errors";
import type { OnProgress } from "../../util/files";
import type { Draft } from "../../model/source-name";
import { profileTable } from "../profile/table-profile";
import { linksFollowed } from "../tables/followed-links";
import { SourceData } from "../../read/source-data";
import { samplesOf } from "./samples";

const MOST_SHEETS = 40;

interface Tables {
  drafts: Draft[];
  data: SourceData[];
}

async function sheetsBeside(draft: Draft, own: SourceData, onProgress: OnProgress): Promise<Tables> {
  const [{ file, sheets, options }] = own.scans;
  const found: Tables = { drafts: [{ ...draft, read: { ...draft.read, sheet: options.sheet } }], data: [own] };
  for (const sheet of sheets.filter((other) => other !== options.sheet).slice(0, MOST_SHEETS)) {
    const read = { ...draft.read, sheet };
    try {
      const data = await SourceData.read([file], read, () => true, onProgress);
      // Sheets with the same columns are the same thing for another year or place.
      if (!data.scans[0].keys && found.data.some(({ headers }) => headers.join() === data.headers.join())) continue;
      found.drafts.push({ ...draft, read });
      found.data.push(data);
    } catch (error) {
      if (!isUserError(error)) throw error;
    }
  }
  return found;
}

export async function withRelatedSheets(given: Tables, onProgress: OnProgress): Promise<Tables> {
  const all: Tables = { drafts: [], data: [] };
  for (const [at, draft] of given.drafts.entries()) {
    const own = given.data[at];
    const hasOthers =
      draft.read.sheet === undefined &&
      own.scans.length === 1 &&
      own.scans[0].sheets.length > 1 &&
      own.scans[0].options.format !== "html";
    const { drafts, data } = hasOthers ? await sheetsBeside(draft, own, onProgress) : { drafts: [], data: [] };
    const tables = drafts.length > 1 ? (await samplesOf(drafts, data)).map(profileTable) : [];
    const links = linksFollowed(tables);
    const isLinked = tables.map((table) => links.some(({ from, to }) => from === table || to === table));
    all.drafts.push(...(isLinked[0] ? drafts.filter((_, sheet) => isLinked[sheet]) : [draft]));
    all.data.push(...(isLinked[0] ? data.filter((_, sheet) => isLinked[sheet]) : [own]));
  }
  return all;
}
