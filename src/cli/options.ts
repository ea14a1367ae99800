import { Option, type Command } from "commander";
import type { Merge } from "../core/model/recipe";
import { LIMIT_OPTION, SETTING_NAMES, VIEW_OPTIONS, type ViewOptions } from "../core/engine";
import { commaList, gathered, pair, wholeNumber, withDeclared } from "./declared-options";

type Pair = [name: string, value: string];

export interface BuildFlags {
  connect?: string[];
  proposal?: number;
  preset?: string;
  set?: Pair[];
  recipe?: string;
  keywords?: string;
  names?: string;
  vectors?: string;
  background?: string[];
  merge?: Merge["mode"];
  match?: Merge["match"];
  sources?: string[];
}

export type ViewFlags = ViewOptions;

export interface OutputFlags {
  json?: boolean;
  limit?: number;
}

function withOptions(command: Command, heading: string, options: Option[]): Command {
  return options.reduce((each, option) => each.addOption(option.helpGroup(heading)), command);
}

export const withBuildOptions = (command: Command) =>
  withOptions(command, "Building:", [
    new Option("--connect <column>", "a column that is to give nodes, in place of a guess; repeated for each")
      .argParser(gathered((text) => [text]))
      .conflicts(["proposal", "preset"]),
    new Option("--proposal <n>", 'take this one of those that "proposals" lists, in place of the first')
      .argParser(wholeNumber(1))
      .conflicts("preset"),
    new Option("--preset <name>", "make the graph by a fixed rule, in place of a proposal"),
    new Option("--set <name=value>", `a setting, repeated for each: ${SETTING_NAMES.join(", ")}`).argParser(
      gathered((text) => [pair(text)]),
    ),
    new Option("--recipe <file>", "apply a saved recipe to these files"),
    new Option("--keywords <file>", "a list of keywords to find in the documents"),
    new Option("--names <file>", "a list of people, places and organisations to find in the text"),
    new Option("--vectors <file>", "ready word vectors, in place of training"),
    new Option("--background <file>", "more text to train on; repeated for each").argParser(gathered((text) => [text])),
    new Option("--merge <mode>", "keep everything of several sources, or what all share").choices(["union", "overlap"]),
    new Option("--match <rule>", "when two sources' nodes are one (default: folded)").choices([
      "exact",
      "folded",
      "similar",
    ]),
    new Option("--sources <names>", "use only these sources, by their file names less the extensions").argParser(
      commaList,
    ),
  ]);

export const withViewOptions = (command: Command) => withDeclared(command, VIEW_OPTIONS, "The view:");

export const withOutputOptions = (command: Command) =>
  withDeclared(
    withOptions(command, "Output:", [new Option("--json", "print an array of objects")]),
    { limit: LIMIT_OPTION },
    "Output:",
  );
