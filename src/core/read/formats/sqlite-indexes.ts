// A search index is a virtual table, which keeps its workings in ordinary tables that are named after it.

/** How those names end, for full-text, spatial, vector and spelling indexes. */
const SHADOW_ENDINGS: [module: RegExp, ending: RegExp][] = [
  [/^fts[1-4]$/, /^(content|segments|segdir|docsize|stat|term)$/],
  [/^fts5$/, /^(content|data|idx|docsize|config)$/],
  [/^(rtree|geopoly)/, /^(node|parent|rowid)$/],
  [/^(vec0|vss0)$/, /^(info|chunks|rowids|auxiliary|index|data|(vector_chunks|metadatachunks|metadatatext)\d+)$/],
  [/^spellfix1$/, /^vocab$/],
];

const QUOTED = /"(?:[^"]|"")*"|'(?:[^']|'')*'|`[^`]*`|\[[^\]]*\]/.source;
const DECLARATION = new RegExp(
  `^create virtual table (?:${QUOTED}|[^])+?\\busing\\s+["'\`[]?(\\w+)[^(]*(?:\\(([^]*)\\))?`,
  "i",
);
const ARGUMENT = new RegExp(`(?:${QUOTED}|\\([^)]*\\)|[^,])+`, "g");
const FIRST_WORD = new RegExp(`^(?:${QUOTED}|\\S+)`);

export interface SearchIndex {
  name: string;
  shadowTables: string[];
  /** Where a full-text index holds the only copy of its text. The table has an id, and then these columns. */
  text?: { table: string; columns: string[] };
}

const unquoted = (word: string) =>
  /^["'`[]/.test(word) ? word.slice(1, -1).replaceAll(word[0].repeat(2), word[0]) : word;

export function searchIndexOf(name: string, sql: string, tables: readonly string[]): SearchIndex {
  const [, module = "", list = ""] = DECLARATION.exec(sql.replace(/--.*|\/\*[^]*?\*\//g, " ")) ?? [];
  const given = (list.match(ARGUMENT) ?? []).map((argument) => argument.trim()).filter(Boolean);
  const ending = SHADOW_ENDINGS.find(([pattern]) => pattern.test(module.toLowerCase()))?.[1];
  // With this option the text lies in a table of the user's own, which may have any name.
  const isExternal = given.some((argument) => /^content\s*=/i.test(argument));
  const table = `${name}_content`;
  const shadowTables = tables.filter(
    (other) =>
      other.startsWith(`${name}_`) && ending?.test(other.slice(name.length + 1)) && !(isExternal && other === table),
  );
  const columns = given
    .filter((argument) => !/^(\w+\s*=|tokenize\s)/i.test(argument))
    .map((argument) => unquoted(FIRST_WORD.exec(argument)![0]));
  const text = { table, columns: columns.length > 0 ? columns : ["content"] };
  return { name, shadowTables, text: shadowTables.includes(table) ? text : undefined };
}
