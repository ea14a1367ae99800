import { InvalidArgumentError, Option, type Command } from "commander";
import { groupBy } from "../core/base/arrays";
import { UsageError } from "../core/base/errors";
import { LIMITS } from "../core/base/limits";
import type { Merge } from "../core/base/recipe";
import { parsePeriods } from "../core/base/years";
import { SETTING_NAMES, type ViewOptions } from "../core/engine";

type Pair = [name: string, value: string];

export interface BuildFlags {
  proposal?: number;
  preset?: string;
  set?: Pair[];
  recipe?: string;
  keywords?: string;
  vectors?: string;
  background?: string[];
  merge?: Merge["mode"];
  match?: Merge["match"];
  sources?: string[];
}

export interface ViewFlags extends Omit<ViewOptions, "only"> {
  only?: Pair[];
  snapshot?: string;
}

export interface OutputFlags {
  json?: boolean;
  limit?: number;
}

export const repeated =
  <T>(parse: (text: string) => T) =>
  (text: string, earlier: T[] = []) => [...earlier, parse(text)];

export const wholeNumber =
  (least: number, most = Infinity) =>
  (text: string) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(
      `It must be a whole number, ${most === Infinity ? `${least} or more` : `from ${least} to ${most}`}.`,
    );
  };

function anyNumber(text: string): number {
  if (text.trim() === "" || !Number.isFinite(Number(text))) throw new InvalidArgumentError("It must be a number.");
  return Number(text);
}

function pair(text: string): Pair {
  const at = text.indexOf("=");
  if (at < 1) throw new InvalidArgumentError("Write it as NAME=VALUE.");
  return [text.slice(0, at).trim(), text.slice(at + 1)];
}

function pattern(text: string): string {
  try {
    new RegExp(text);
    return text;
  } catch {
    throw new InvalidArgumentError("It must be a regular expression.");
  }
}

const joined =
  <T>(parse: (text: string) => T[]) =>
  (text: string, earlier: T[] = []) => [...earlier, ...parse(text)];

const commaList = joined((text) => text.split(",").map((name) => name.trim()));

function withOptions(command: Command, heading: string, options: Option[]): Command {
  return options.reduce((each, option) => each.addOption(option.helpGroup(heading)), command);
}

export const withBuildOptions = (command: Command) =>
  withOptions(command, "Building:", [
    new Option("--proposal <n>", 'take this one of those that "proposals" lists, in place of the first')
      .argParser(wholeNumber(1))
      .conflicts("preset"),
    new Option("--preset <name>", "make the graph by a fixed rule, in place of a proposal"),
    new Option("--set <name=value>", `a setting, repeated for each: ${SETTING_NAMES.join(", ")}`).argParser(
      repeated(pair),
    ),
    new Option("--recipe <file>", "apply a saved recipe to these files"),
    new Option("--keywords <file>", "a list of keywords to find in the documents"),
    new Option("--vectors <file>", "ready word vectors, in place of training"),
    new Option("--background <file>", "more text to train on; repeated for each").argParser(repeated(String)),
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

export const withViewOptions = (command: Command) =>
  withOptions(command, "The view:", [
    new Option("--snapshot <name>", "start from this snapshot of a recipe or project"),
    new Option("--years <periods>", "keep the rows of these periods, as 1903-1908,1933-1938").argParser(
      joined(parsePeriods),
    ),
    new Option("--only <column=value>", "keep the rows with this value; repeated for each").argParser(repeated(pair)),
    new Option("--types <types>", "keep these types, as Artist,Year").argParser(commaList),
    new Option("--relation <pattern>", "keep the relations in whose name this pattern is found").argParser(pattern),
    new Option("--like <word>", "keep the relations that are this word or one of its strongest neighbours"),
    new Option("--min-weight <number>", "keep the edges of at least this weight").argParser(anyNumber),
    new Option("--colours", "keep the edges that touch a colour word"),
    new Option("--around <node>", "keep the edges of this node; repeated for each").argParser(repeated(String)),
    new Option("--between", "with --around: add the edges among the neighbours"),
    new Option("--shared", "with --around: keep only the neighbours that all have"),
    new Option("--max-nodes <number>", "how many nodes a picture may hold (default: 150)").argParser(
      wholeNumber(2, LIMITS.pictureNodes),
    ),
  ]);

export const withOutputOptions = (command: Command) =>
  withOptions(command, "Output:", [
    new Option("--json", "print an array of objects"),
    new Option("--limit <rows>", "print no more than this many rows").argParser(wholeNumber(0)),
  ]);

export const withLinkOptions = (command: Command) =>
  command
    .option("--via <type>", "count only shared neighbours of this type")
    .option("--min-shared <number>", "keep the pairs that share this many", wholeNumber(1));

export function viewOptionsOf(flags: ViewFlags & BuildFlags): ViewOptions {
  const { years, types, relation, like, minWeight, colours, around, between, shared, maxNodes } = flags;
  const only =
    flags.only &&
    Array.from(
      groupBy(flags.only, ([column]) => column),
      ([column, pairs]) => ({ column, values: pairs.map(([, value]) => value.trim().normalize()) }),
    );
  return { years, only, types, relation, like, minWeight, colours, around, between, shared, maxNodes };
}

export function checkAround({ between, shared }: ViewFlags, around: readonly string[]): void {
  if ((between || shared) && around.length === 0)
    throw new UsageError(`${between ? "--between" : "--shared"} needs a node: add --around NODE.`);
}
