import { InputError } from "../base/errors";
import type { ByteSource, OnProgress } from "../base/files";
import type { Graph } from "../base/graph";
import type { KeywordsRule } from "../base/recipe";
import { resolveName } from "../base/suggest";
import { cellText, columnOf, missingColumn } from "../base/table";
import { counted } from "../base/wording";
import { DocumentCollector, keywordGraph } from "../graph/keywords";
import type { Listener } from "../read/scan";
import type { SourceData } from "../read/source-data";
import { KeywordMatcher } from "../text/keywords/matcher";
import { frequentPhrases } from "../text/keywords/phrases";
import { fileNamed, readKeywordList } from "./companions";

/** Listens to the documents of one column while their files are read. */
export interface KeywordListener extends Listener {
  list?: string;
  labels: string[];
  /** One for each file. A read that starts again, in another encoding, replaces that file's. */
  collectors: Map<string, DocumentCollector>;
}

function listenerOf(header: string, phrases: readonly string[], list?: string): KeywordListener {
  const matcher = new KeywordMatcher(phrases);
  const collectors = new Map<string, DocumentCollector>();
  return {
    header,
    list,
    labels: matcher.labels,
    collectors,
    start: (file) => collectors.set(file, new DocumentCollector(matcher)).get(file)!,
  };
}

export const listenForKeywords = async (header: string, list: string, files: readonly ByteSource[]) =>
  listenerOf(header, await readKeywordList(fileNamed(files, list)), list);

/** Uses what `heard` gathered in the first read, if it listened for the right thing. Otherwise it reads the files again. */
export async function buildKeywords(
  rule: KeywordsRule,
  data: SourceData,
  {
    files,
    heard,
    notice,
    onProgress,
  }: {
    files: readonly ByteSource[];
    heard?: KeywordListener;
    notice: (message: string) => void;
    onProgress: OnProgress;
  },
): Promise<{ graph: Graph; list: readonly string[] }> {
  const header = resolveName(rule.text, data.headers);
  if (header === undefined) throw missingColumn(data.name, rule.text, data.headers);
  let listener =
    heard && heard.list === rule.list && resolveName(heard.header, data.headers) === header ? heard : undefined;
  if (!listener) {
    listener =
      rule.list === undefined
        ? listenerOf(header, frequentPhrases(columnOf(data.sample, header).cells.map(cellText)))
        : await listenForKeywords(header, rule.list, files);
    await data.listen(listener, onProgress);
  }
  if (rule.list === undefined)
    notice(
      `With no keyword list, ${counted(listener.labels.length, "frequent phrase")} of the documents serve. Open a list of your own to use that.`,
    );
  const graph = keywordGraph([...listener.collectors.values()], listener.labels, rule.type);
  if (graph.labels.length === 0)
    throw new InputError(
      `No keyword${rule.list ? ` of ${rule.list}` : ""} occurs in the column ${header} of ${data.name}. Choose another column or list.`,
    );
  return { graph, list: listener.labels };
}
