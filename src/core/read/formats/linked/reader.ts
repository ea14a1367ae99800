import { isEqual } from "../../../util/objects";
import type { ByteSource } from "../../../util/files";
import { graphTable, type GraphRecords } from "../../graph-table";
import { wholeText } from "../../lines";
import type { Reader } from "../../types";
import { linkedGraph } from "./statements";
import type { Statement } from "./terms";

interface Parsed {
  statements: Statement[];
  notices?: string[];
}

/** A reader of one syntax of RDF. A file is opened for each sheet, to peek and to scan, but is parsed only once. */
export function linkedReader(parse: (file: string, text: string) => Parsed | Promise<Parsed>): Reader {
  const latest = new WeakMap<ByteSource, { text: string; asked: object; graph: GraphRecords }>();
  return async (input, given) => {
    const { file } = input;
    const [text, options] = [await wholeText(input), { ...given, language: given.language ?? "en" }];
    const [asked, known] = [{ ...options, sheet: undefined }, latest.get(file)];
    if (known?.text !== text || !isEqual(known.asked, asked)) {
      const { statements, notices } = await parse(file.name, text);
      latest.set(file, { text, asked, graph: linkedGraph(statements, options.language, notices) });
    }
    return graphTable(file.name, latest.get(file)!.graph, options);
  };
}
