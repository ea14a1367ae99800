import { groupBy } from "../../util/arrays";
import { identityOf } from "../../util/cache";
import { InputError } from "../../util/errors";
import { counted, listed } from "../../util/wording";
import { typeOfKind } from "../../model/name-types";
import type { ProseRule } from "../../model/recipe";
import { cellText, columnOf } from "../../model/table";
import { nameFiller } from "../../graph/names";
import type { Name } from "../../text/named-entities/find-names";
import type { Language } from "../../text/stop-words";
import { fileNamed } from "../../propose/sources/companions";
import { readNameList } from "../../propose/sources/name-list";
import type { Builder } from "./builder";

const WITHOUT_CAPITALS: readonly Language[] = ["Arabic", "Persian", "Hebrew", "Hindi", "Chinese", "Japanese", "Thai"];

/** The people, places and organisations of a text, joined where they are named together. */
export const names: Builder = {
  serves: (model) => model.prose?.for === "names",

  async prepare({ source, table, data, files, cache, notice, onProgress }) {
    const rule = source.model.prose as ProseRule<"names">;
    if (rule.onlyListed && rule.list === undefined)
      throw new InputError(
        "Only listed names are to be found, but there is no list. Give a list of names, or find all.",
      );
    const { cells } = columnOf(table, rule.text);
    const file = rule.list === undefined ? undefined : fileNamed(files, rule.list);
    onProgress({ stage: "Finding names" });
    const { list, found } = await cache.keep(["names", identityOf(cells), identityOf(file)], async () => {
      const { findNames } = await import("../../text/named-entities/find-names");
      const entries = file ? await readNameList(file) : [];
      return { list: entries, found: await findNames(cells.map(cellText), entries) };
    });
    const isKept = ({ isListed }: Name) => isListed || !rule.onlyListed;
    const byLabel = groupBy(found.names.filter(isKept), ({ label }) => label);

    if (!file && WITHOUT_CAPITALS.includes(found.language))
      notice(`Names are found by their capitals, which ${found.language} lacks. Give a list of names to find them.`);
    if (byLabel.size === 0) notice(`No names of people, places or organisations were found in ${data.name}.`);
    else if (!file && found.language === "German")
      notice("German gives every noun a capital, so rare names are missed. Give a list of names to find them.");
    const absent = list.map(({ label }) => label).filter((label) => !byLabel.has(label));
    if (absent.length > 0)
      notice(
        `${counted(absent.length, "name")} of ${rule.list} ${absent.length === 1 ? "is" : "are"} not in the text: ${listed(absent, { most: 3 })}.`,
      );
    return {
      fill: nameFiller(found, table, source.model, (name) => (isKept(name) ? typeOfKind(rule, name.type) : undefined)),
      wordsOf: (label) => byLabel.get(label)?.flatMap(({ written }) => written) ?? [],
    };
  },
};
