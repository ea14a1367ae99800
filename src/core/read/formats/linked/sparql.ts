// The results of a SPARQL query, in JSON, XML or TSV, with a column for each variable.
import * as z from "zod";
import { share } from "../../../util/arrays";
import { InputError } from "../../../util/errors";
import { wholeText } from "../../lines";
import { objectBatches, scalarText, type Fields } from "../../objects";
import type { Input, Reader } from "../../types";
import { parseJson } from "../json-syntax";
import { childrenOf, descendants, parseTree, textOf } from "../xml-tree";
import { ownValue } from "../../../util/objects";
import { tsvResults } from "./sparql-tsv";
import { localName } from "./terms";

const resultsSchema = z.object({
  head: z.object({ vars: z.array(z.string()) }),
  results: z.object({ bindings: z.array(z.record(z.string(), z.object({ value: z.unknown() }))) }),
});

async function fromJson(input: Input) {
  const { data } = resultsSchema.safeParse(parseJson(input.file.name, await wholeText(input)));
  if (!data)
    throw new InputError(`${input.file.name} holds no SPARQL results. Set format to json to read it as plain JSON.`);
  return data.results.bindings.map((result) =>
    Object.fromEntries(data.head.vars.map((name) => [name, ownValue(result, name)?.value ?? ""])),
  );
}

async function fromXml(input: Input) {
  const root = await parseTree(input);
  const empty = descendants(root, "variable").map(({ attributes }) => [attributes.name ?? "", ""] as const);
  return descendants(root, "result").map((result) =>
    Object.fromEntries([
      ...empty,
      ...childrenOf(result).map((binding) => [binding.attributes.name ?? "", textOf(binding)] as const),
    ]),
  );
}

const fromTsv = async (input: Input) => tsvResults(input.file.name, await wholeText(input));

/**
 * Addresses that end in a name, as DBpedia's do, get that as a label if the query asked for none. So does any address whose
 * label was asked for and not found, which would otherwise lose its links.
 */
function withLabels(rows: readonly Fields[]): Fields[] {
  const isAddress = (value: unknown): value is string =>
    typeof value === "string" && /^https?:\/\/\S+[/#]\S+$/.test(value);
  const isNamed = (value: unknown) =>
    isAddress(value) && /(\p{L}\p{M}*){3}|\p{Lo}{2}/u.test(localName(value).replace(/^[^/]*\/(?=\d+$)/, ""));
  const named = Object.keys(rows[0] ?? {}).filter(
    (name) =>
      share(
        rows.filter((row) => ownValue(row, name)),
        (row) => (`${name}Label` in row ? isAddress : isNamed)(row[name]),
      ) > 0.8,
  );
  return rows.map((row) => ({
    ...row,
    ...Object.fromEntries(
      named.map((name) => [`${name}Label`, row[`${name}Label`] || (row[name] && localName(scalarText(row[name])))]),
    ),
  }));
}

export const readSparql: Reader = async (input, options) => {
  const rows = await (/^\s*</.test(input.head) ? fromXml : /^\s*[?$#]/.test(input.head) ? fromTsv : fromJson)(input);
  return { options, batches: () => objectBatches(input.file.name, withLabels(rows), options) };
};
