import { InputError } from "../../util/errors";
import type { ByteSource } from "../../util/files";
import { identityOf } from "../../util/cache";
import type { KeywordsRule } from "../../model/recipe";
import { resolveName } from "../../util/suggest";
import { cellText, columnOf, missingColumn } from "../../model/table";
import { counted } from "../../util/wording";
import { keywordFiller, keywordGraph } from "../../graph/keywords";
import { Cooccurrence } from "../../query/keywords/cooccurrence";
import { finished } from "../../util/steps";
import { keywordView } from "../../query/keywords/partners";
import type { Listener } from "../../read/scan";
import { DocumentCollector } from "../../text/keywords/collector";
import type { KeywordWorkers } from "../../text/keywords/worker-task";
import { KeywordMatcher } from "../../text/keywords/matcher";
import { frequentPhrases } from "../../text/keywords/phrases";
import { fileNamed, readKeywordList } from "../../propose/sources/companions";
import type { Builder, SourceInputs } from "./builder";

/** Listens to the documents of one column while their files are read. */
interface KeywordListener extends Listener {
  list?: string;
  labels: string[];
  /** One for each file. A read that starts again, in another encoding, replaces that file's. */
  collectors: Map<string, DocumentCollector>;
}

const isKeywordListener = (listener?: Listener): listener is KeywordListener =>
  listener !== undefined && "collectors" in listener;

function listenerOf(
  header: string,
  phrases: readonly string[],
  workers?: KeywordWorkers,
  list?: string,
): KeywordListener {
  const matcher = new KeywordMatcher(phrases);
  const collectors = new Map<string, DocumentCollector>();
  return {
    header,
    list,
    labels: matcher.labels,
    collectors,
    start: (file) => collectors.set(file, new DocumentCollector(matcher, workers)).get(file)!,
  };
}

export const listenForKeywords = async (
  header: string,
  list: string,
  files: readonly ByteSource[],
  workers?: KeywordWorkers,
) => listenerOf(header, await readKeywordList(fileNamed(files, list)), workers, list);

/** Reuses the keywords from the first read if the column and list are the same. Otherwise it reads the files again. */
async function findKeywords(rule: KeywordsRule, { data, files, firstListener, workers, onProgress }: SourceInputs) {
  const header = resolveName(rule.text, data.headers);
  if (header === undefined) throw missingColumn(data.name, rule.text, data.headers);
  let listener =
    isKeywordListener(firstListener) &&
    firstListener.list === rule.list &&
    resolveName(firstListener.header, data.headers) === header
      ? firstListener
      : undefined;
  if (!listener) {
    listener =
      rule.list === undefined
        ? listenerOf(header, frequentPhrases(columnOf(data.sample, header).cells.map(cellText)), workers)
        : await listenForKeywords(header, rule.list, files, workers);
    await data.listen(listener, onProgress);
  }
  const batches = [...listener.collectors.values()].flatMap((collector) => collector.batches.splice(0));
  const graph = keywordGraph(batches, listener.labels, rule.type);
  if (graph.labels.length === 0)
    throw new InputError(
      `No keyword${rule.list ? ` of ${rule.list}` : ""} occurs in the column ${header} of ${data.name}. Choose another column or list.`,
    );
  return { graph, list: listener.labels };
}

/**
 * A keyword graph reweighs its pairs for each view. Merged with other sources, it is weighed once, over all documents.
 */
export const keywords: Builder = {
  serves: (model) => model.keywords !== undefined,

  async prepare(inputs) {
    const { source, data, table, cache, pairs, notice } = inputs;
    const rule = source.model.keywords!;
    const { graph, list } = await cache.keep(["keywords", identityOf(data), rule], () => findKeywords(rule, inputs));
    if (rule.list === undefined)
      notice(
        `With no keyword list, ${counted(list.length, "frequent phrase")} of the documents serve. Open a list of your own to use that.`,
      );
    const documents = (!table.origins && table.kept) || new Uint8Array(data.rowCount).fill(1);
    const strongest = () => finished(keywordView(new Cooccurrence(graph, documents, pairs))).graph;
    return {
      alone: graph,
      keywordList: list,
      fill: (assembly) => keywordFiller(graph, strongest(), table)(assembly),
    };
  },
};
