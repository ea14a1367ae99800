import * as z from "zod";
import { UsageError } from "../util/errors";
import { withShares } from "../model/edit-source";
import { termCountSchema } from "../model/prose";
import {
  distinctSchema,
  pairOptionsSchema,
  readOptionsSchema,
  topicSizesSchema,
  type ReadOptions,
  type Source,
  type ViewSpec,
} from "../model/recipe";
import { withTerms } from "../model/terms";
import { suggestion } from "../util/suggest";
import { PRESETS } from "./presets";
import type { Settings } from "./presets/preset";
import { kindOf } from "../table/apply";

/** Settings that stand for an option of every step of one kind. */
const STEP_SETTINGS: Record<string, [step: string, option: string]> = {
  year: ["year", "pick"],
  dateOrder: ["year", "dateOrder"],
  minLength: ["words", "minLength"],
  letters: ["words", "letters"],
  languages: ["words", "languages"],
  stopWords: ["words", "stopWords"],
  keepWords: ["words", "keepWords"],
  historical: ["states", "historical"],
  commas: ["names", "commas"],
  suffixes: ["names", "suffixes"],
  placeholders: ["names", "placeholders"],
};
/** The terms of a text share these with the step for words. */
const TERM_SETTINGS = ["languages", "stopWords", "keepWords"];
const VIEW_SETTINGS: Record<"pairs" | "topics", Record<string, Schema>> = {
  pairs: pairOptionsSchema.shape,
  topics: topicSizesSchema.shape,
};
const READ_SETTINGS = Object.keys(readOptionsSchema.shape);
const PRESET_SETTINGS = PRESETS.flatMap(({ settings }) => Object.keys(settings));

export const SETTING_NAMES = [
  ...new Set([
    ...Object.keys(STEP_SETTINGS),
    "distinct",
    "shares",
    "terms",
    ...Object.keys(VIEW_SETTINGS.pairs),
    ...Object.keys(VIEW_SETTINGS.topics),
    ...PRESET_SETTINGS,
    ...READ_SETTINGS,
  ]),
];

interface Schema {
  safeParse(value: unknown): { success: boolean; data?: unknown; error?: { issues: { message: string }[] } };
}

/** A setting's text as whichever kind of value its schema takes. */
function parseValue(name: string, text: string, schema: Schema): unknown {
  const typed = /^(true|false)$/.test(text) ? text === "true" : /^-?\d+$/.test(text) ? Number(text) : text;
  const list = text
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
  const attempts = [typed, text, list].map((value) => schema.safeParse(value));
  const parsed = attempts.find(({ success }) => success);
  if (parsed) return parsed.data;
  const messages = attempts.map(({ error }) => error!.issues[0].message);
  const reason = (messages.find((message) => !message.includes("received")) ?? messages[0]).replace(
    /^[^:]*: |, received .*/g,
    "",
  );
  throw new UsageError(
    `The setting ${name} cannot be "${text}": ${reason
      .replaceAll("|", ", ")
      .replace("boolean", "true or false")
      .replace(/\bint\b/, "a whole number")}.`,
  );
}

/** Checks every setting, and sorts them by the stage at which they act. */
export function parseSettings(settings: Settings) {
  const read: Record<string, unknown> = {};
  const stepOptions: { step: string; option: string; value: unknown }[] = [];
  const inView: Partial<Record<"pairs" | "topics", Record<string, unknown>>> = {};
  let distinct: Source["distinct"];
  const ofTerms: Record<string, unknown> = {};
  let shares: boolean | undefined;
  for (const [name, text = ""] of Object.entries(settings)) {
    if (!SETTING_NAMES.includes(name))
      throw new UsageError(`There is no setting "${name}".${suggestion(name, SETTING_NAMES)}`);
    for (const part of ["pairs", "topics"] as const) {
      if (name in VIEW_SETTINGS[part]) (inView[part] ??= {})[name] = parseValue(name, text, VIEW_SETTINGS[part][name]);
    }
    if (name === "distinct") distinct = parseValue(name, text, distinctSchema) as Source["distinct"];
    else if (name === "shares") shares = parseValue(name, text, z.boolean()) as boolean;
    else if (name === "terms") ofTerms.count = parseValue(name, text, termCountSchema);
    else if (READ_SETTINGS.includes(name))
      read[name] = parseValue(name, text, readOptionsSchema.shape[name as keyof ReadOptions]);
    else if (name in STEP_SETTINGS) {
      const [step, option] = STEP_SETTINGS[name];
      stepOptions.push({
        step,
        option,
        value: parseValue(name, text, kindOf({ step }).options.shape[option] as Schema),
      });
      if (TERM_SETTINGS.includes(name)) ofTerms[name] = stepOptions.at(-1)!.value;
    }
  }
  return {
    read: read as ReadOptions,
    /** Those that change what a preset proposes. */
    presetSettings: PRESET_SETTINGS.filter((name) => name in settings),
    /** The kinds of step that they are about, and that only some proposals have. */
    stepsSet: stepOptions.map(({ step }) => step).filter((step) => step === "words" || step === "states"),
    applyToView: (view: ViewSpec): ViewSpec => ({
      ...view,
      ...(inView.pairs && { pairs: { ...view.pairs, ...inView.pairs } }),
      ...(inView.topics && { topics: { ...view.topics, ...inView.topics } }),
    }),
    applyTo: (source: Source): Source => ({
      ...withTerms(source, () => ofTerms),
      ...(shares !== undefined && { model: withShares(source.model, shares) }),
      // Keywords and trios each have a minCount.
      ...(source.model.trios &&
        inView.pairs?.minCount !== undefined && {
          model: { ...source.model, trios: { ...source.model.trios, minCount: inView.pairs.minCount as number } },
        }),
      ...(distinct !== undefined && { distinct }),
      steps: source.steps.map((each) =>
        stepOptions.reduce(
          (changed, { step, option, value }) =>
            option in kindOf(each).options.shape && (each.step === step || kindOf(each).makes === "names")
              ? { ...changed, [option]: value }
              : changed,
          each,
        ),
      ),
    }),
  };
}
