import { InputError } from "../util/errors";
import type { ByteSource } from "../util/files";
import { MB } from "../util/limits";
import { RECIPE_VERSION, recipeSchema, type Recipe, type Source } from "../model/recipe";
import { headOf } from "../read/bytes";
import { parseJson } from "../read/formats/json-syntax";
import { isFields } from "../read/objects";
import { kindOf } from "../table/apply";
import { stepSchemaOf } from "../table/step";

const LARGEST_RECIPE = 8 * MB;

interface Issue {
  path: PropertyKey[];
  message: string;
}

export function checkVersion(name: string, kind: string, json: unknown, newest: number): void {
  const version = isFields(json) ? json.version : undefined;
  if (typeof version !== "number" || version <= newest) return;
  throw new InputError(
    `${name} is a ${kind} of version ${version}, made by a newer Graphloom. Update Graphloom to open it.`,
  );
}

/** Version 1 left a label that some record lacks in its numbered line, where a recipe may look for it. */
const fromVersion1 = (source: Source): Source =>
  /"line \d+"/i.test(JSON.stringify([source.steps, source.model]))
    ? { ...source, read: { ...source.read, strictLabels: true } }
    : source;

export function parseRecipe(name: string, json: unknown): Recipe {
  checkVersion(name, "recipe", json, RECIPE_VERSION);
  const refuse = ({ path, message }: Issue, ...within: PropertyKey[]) => {
    const place = [...within, ...path]
      .map((part) => (typeof part === "number" ? `[${part}]` : `.${String(part)}`))
      .join("")
      .slice(1);
    return new InputError(`${name} is not a valid recipe${place && `, at ${place}`}: ${message}.`);
  };
  const { data: recipe, error } = recipeSchema.safeParse(json);
  if (error) throw refuse(error.issues[0]);
  const checkSteps = (sources: Source[], ...within: PropertyKey[]) =>
    sources.forEach(({ steps }, source) =>
      steps.forEach((step, at) => {
        const issue = stepSchemaOf(kindOf(step)).safeParse(step).error?.issues[0];
        if (issue) throw refuse(issue, ...within, "sources", source, "steps", at);
      }),
    );
  checkSteps(recipe.sources);
  recipe.snapshots?.forEach(({ model }, at) => model && checkSteps(model.sources, "snapshots", at, "model"));
  return isFields(json) && json.version === 1 ? { ...recipe, sources: recipe.sources.map(fromVersion1) } : recipe;
}

const textOf = async (file: ByteSource, length: number) => new TextDecoder().decode(await headOf(file, length));

export async function readRecipe(file: ByteSource): Promise<Recipe> {
  return parseRecipe(
    file.name,
    parseJson(file.name, await textOf(file, LARGEST_RECIPE), () => 1),
  );
}

/** Recognises a recipe by its name, or by its having a version and sources with files. */
export async function isRecipeFile(file: ByteSource): Promise<boolean> {
  if (file.size > LARGEST_RECIPE) return false;
  if (/\.recipe\.json$/i.test(file.name)) return true;
  if (!(await textOf(file, 256)).trimStart().startsWith("{")) return false;
  const text = await textOf(file, LARGEST_RECIPE);
  return (
    /"version"\s*:\s*\d/.test(text) &&
    /"sources"\s*:\s*\[\s*\{/.test(text) &&
    /"(files|model|steps)"\s*:/.test(text) &&
    !/}\s*\n\{/.test(text)
  );
}
