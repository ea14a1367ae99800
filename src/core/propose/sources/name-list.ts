// The user's own list of the names in a text.
import { share } from "../../util/arrays";
import { InputError, isUserError } from "../../util/errors";
import type { ByteSource } from "../../util/files";
import { asLabel } from "../../util/strings";
import { cellAt, cellText } from "../../model/table";
import { SourceData } from "../../read/source-data";
import type { ListedName } from "../../text/named-entities/listed";
import type { Companions } from "./companions";

const NAME_HEADER = /^((full )?names?|labels?|characters?|entit(y|ies)|persons?|people|places?|organi[sz]ations?)$/i;
const TYPE_HEADER = /^(type|kind|category|class)$/i;
const ALIAS_HEADER = /^(also|alias|other (names|spellings|forms)|variants?|spellings?|nicknames?|aka\b)/i;
const KINDS: [RegExp, string][] = [
  [/^(persons?|people|per|characters?)$/i, "Person"],
  [/^(places?|locations?|loc|gpe)$/i, "Place"],
  [/^(organi[sz]ations?|org)$/i, "Organisation"],
];
const LIST_FILE = /(^|[^a-z])(names?|list|characters|cast|people|persons|places)([^a-z]|$)/i;
const MOST_WORDS = 8;

const kindNamed = (word: string) => KINDS.find(([pattern]) => pattern.test(word))?.[1];

/** Every row with its cells, the header too, since a bare list has none. */
async function rowsOf(file: ByteSource): Promise<string[][]> {
  const { table, scans } = await SourceData.read(
    [file],
    {},
    () => true,
    () => {},
  );
  const { format, headerRow } = scans[0].options;
  const rows = Array.from({ length: table.rowCount }, (_, row) =>
    table.columns.map((own) => cellText(cellAt(own, row))),
  );
  if (format === "text") return rows.flatMap(([text]) => text.split("\n").map((line) => line.split(/[\t,]/)));
  return headerRow === 0 ? rows : [table.columns.map(({ name }) => name), ...rows];
}

function entriesOf(all: readonly string[][]): ListedName[] {
  const rows = all.map((row) => row.map(asLabel));
  const nameAt = rows.at(0)?.findIndex((cell) => NAME_HEADER.test(cell)) ?? -1;
  const header = nameAt < 0 ? undefined : rows.shift()!;
  return rows.flatMap((row): ListedName | [] => {
    const label = row[Math.max(0, nameAt)];
    const under = (pattern: RegExp) => row.filter((cell, at) => cell !== "" && pattern.test(header![at] ?? ""));
    const type = header ? (under(TYPE_HEADER).at(0) ?? kindNamed(header[nameAt])) : row.slice(1).find(kindNamed);
    const others = header ? under(ALIAS_HEADER) : row.slice(1).filter((cell) => cell !== type);
    const aliases = others.flatMap((cell) => cell.split(/[;|,]/)).map(asLabel);
    // A catalogue's "Bennet, Elizabeth" is Elizabeth Bennet in a text.
    const spoken = /^[^,]+, [^,]+$/.test(label ?? "") ? [label.split(", ").reverse().join(" ")] : [];
    if (!/\p{L}/u.test(label ?? "")) return [];
    return {
      label,
      type: type && (kindNamed(type) ?? type),
      aliases: [...spoken, ...aliases].filter((own) => /\p{L}/u.test(own)),
    };
  });
}

export async function readNameList(file: ByteSource): Promise<ListedName[]> {
  const entries = entriesOf(await rowsOf(file));
  if (entries.length === 0) throw new InputError(`${file.name} lists no names. Put one name on each line.`);
  return entries;
}

/** The list that the user named, or else a file that is called a list of names and holds only short ones. */
export async function findNameList(files: readonly ByteSource[], named: Companions = {}): Promise<Companions> {
  const names = named.names ?? named.keywords;
  if (names !== undefined) return { names };
  for (const file of files.filter(({ name }) => LIST_FILE.test(name.split("/").at(-1)!))) {
    const rows = await rowsOf(file).catch((error: unknown) => {
      if (isUserError(error)) return [];
      throw error;
    });
    const isShort = (row: string[]) =>
      row.join(" ").split(" ").length <= MOST_WORDS * row.length && !/[.!?]$/.test(row[0]);
    if (rows.length > 0 && share(rows, isShort) >= 0.9) return { names: file.name };
  }
  return {};
}
