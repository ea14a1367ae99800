// A command's options and their help, from the schemas that a question declares.
import { InvalidArgumentError, Option, type Command } from "commander";
import * as z from "zod";
import { splitNames } from "../core/model/total";
import { parseDates } from "../core/model/periods";
import { parsePeriods } from "../core/model/years";
import { descriptionOf, publicOptions, type Options } from "../core/engine";

type Parser = (text: string, earlier: never) => unknown;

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

export function pair(text: string): [name: string, value: string] {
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

/** For an option that may be repeated, and gives some items each time. */
export const gathered =
  <T>(parse: (text: string) => T[]) =>
  (text: string, earlier: T[] = []) => [...earlier, ...parse(text)];

export const commaList = gathered(splitNames);

function valuesByColumn(text: string, earlier: Record<string, string[]> = {}) {
  const [column, value] = pair(text);
  return { ...earlier, [column]: [...(Object.hasOwn(earlier, column) ? earlier[column] : []), value] };
}

/** They are read here only so that a mistake is caught before the files are. */
function intervals(text: string): string[] {
  parseDates(text);
  return [text];
}

const WRITTEN = {
  periods: gathered(parsePeriods),
  intervals: gathered(intervals),
  "column=value": valuesByColumn,
  "parted by commas": commaList,
  pattern,
};

function parserOf(schema: z.core.$ZodType): Parser {
  if (schema instanceof z.ZodArray) return gathered((text) => [text]);
  if (!(schema instanceof z.ZodNumber)) return String;
  const most = schema.maxValue === Number.MAX_SAFE_INTEGER ? undefined : (schema.maxValue ?? undefined);
  return schema.format === "safeint" ? wholeNumber(schema.minValue ?? 0, most) : anyNumber;
}

function optionOf(name: string, schema: z.ZodType): Option {
  const { value, written } = schema.meta() ?? {};
  const inner = schema instanceof z.ZodOptional ? schema.unwrap() : schema;
  const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  if (inner instanceof z.ZodBoolean) return new Option(flag, descriptionOf(schema));
  const option = new Option(`${flag} <${value}>`, descriptionOf(schema)).makeOptionMandatory(inner === schema);
  if (inner instanceof z.ZodEnum) return option.choices(inner.options.map(String));
  const parse: Parser = written ? WRITTEN[written] : parserOf(inner);
  return option.argParser((text, earlier) => parse(text, earlier as never));
}

export function withDeclared(command: Command, options: Options, heading = "Options:"): Command {
  for (const [name, schema] of Object.entries(publicOptions(options)))
    command.addOption(optionOf(name, schema).helpGroup(heading));
  return command;
}
