// Changes to a source's steps that keep the other steps and the model working.
import { InputError } from "../util/errors";
import { resolveName } from "../util/suggest";
import { listed } from "../util/wording";
import { outputOf, withColumnRenamed, withoutColumns, type StepEdit } from "../model/edit-source";
import type { Model, Source, Step } from "../model/recipe";
import { columnOptionsOf, inputsOf, kindOf, outputsOf, stepTitle } from "./apply";
import { columnsOfModel } from "./derive";
import { lineageOf } from "./lineage";

const columnsAfter = (headers: readonly string[], steps: readonly Step[]) => [...headers, ...steps.flatMap(outputsOf)];

const holdsYears = (steps: readonly Step[], column: string) =>
  lineageOf(steps, column).steps.some((step) => kindOf(step).makes === "years");

/** Points whatever reads the column `from`, after the first `stepCount` steps, at the column `to`. */
function redirect(source: Source, stepCount: number, from: string, to: string): Source {
  const swap = (name: unknown): unknown => (Array.isArray(name) ? name.map(swap) : name === from ? to : name);
  const swapped = (step: Step): Step => {
    const fields = ["from", "as", ...columnOptionsOf(kindOf(step))].filter((field) => field in step);
    return { ...step, ...Object.fromEntries(fields.map((field) => [field, swap(step[field])])) };
  };
  return {
    ...source,
    model: withColumnRenamed(source.model, from, to),
    steps: source.steps.map((step, at) => (at < stepCount ? step : swapped(step))),
  };
}

/** A step that changes a column in place goes before the first step that derives from it, if its inputs exist by then. */
function placeForStep({ steps }: Source, step: Step): number {
  const reader = steps.findIndex((other) => other.from === step.from && outputOf(other) !== other.from);
  if (outputOf(step) !== step.from || reader < 0) return steps.length;
  const others = inputsOf(step).slice(1);
  return Math.max(reader, 1 + steps.findLastIndex((other) => outputsOf(other).some((name) => others.includes(name))));
}

/** Replaces a step, and points whatever read its results at their new names. */
function replaceStep(source: Source, at: number, step: Step): Source {
  const before = source.steps[at];
  const changed = { ...source, steps: source.steps.with(at, step) };
  const hasMovedOn = outputOf(before) === before.from && step.from !== before.from;
  const names = outputsOf(step);
  return outputsOf(before).reduce(
    (each, old, place) => (place === 0 && hasMovedOn ? each : redirect(each, at + 1, old, names[place] ?? old)),
    changed,
  );
}

/** Whether the model can read a step's input in place of its result: the step only cleaned it, under another name. */
function onlyCleans(step: Step, { nodes }: Model): boolean {
  const { makes = "names" } = kindOf(step);
  const isOwnType = nodes.some(({ column, type }) => column === step.as && type === column);
  const isInputTaken = nodes.some(({ column }) => column === step.from);
  return makes === "names" && inputsOf(step).length === 1 && !isOwnType && !isInputTaken;
}

function checkOrder(steps: readonly Step[], headers: readonly string[], remedy: string): void {
  for (const [at, step] of steps.entries()) {
    const known = columnsAfter(headers, steps.slice(0, at));
    const missing = inputsOf(step).find((name) => !resolveName(name, known));
    if (missing !== undefined)
      throw new InputError(`The step ${stepTitle(step)} needs the column "${missing}"${remedy}`);
  }
}

/** The model without the parts that depended on columns or years that the steps no longer make. */
function fitted(before: Source, { steps, model }: Source, headers: readonly string[]) {
  const known = columnsAfter(headers, steps);
  const lost = columnsOfModel(model).filter((name) => !resolveName(name, known));
  const rest = withoutColumns(model, (name) => lost.includes(name));
  const needed = columnsOfModel(rest).find((name) => lost.includes(name));
  if (needed !== undefined)
    throw new InputError(`The model cannot do without the column "${needed}", which this step makes.`);
  const [yearColumn, untilColumn] = [rest.yearColumn, rest.untilColumn].filter(
    (name) => name !== undefined && (holdsYears(steps, name) || !holdsYears(before.steps, name)),
  );
  const types = model.nodes.filter(({ type }) => !rest.nodes.some((rule) => rule.type === type));
  const notices = [
    lost.length > 0 && `The graph no longer uses ${listed(lost.map((name) => `"${name}"`))}, which the step made.`,
    ...types.map(({ type }) => `The type ${type} has gone, with its relations.`),
  ];
  return { model: { ...rest, yearColumn, untilColumn }, notices: notices.filter((notice) => notice !== false) };
}

function putStep(source: Source, headers: readonly string[], step: Step, at: number | undefined) {
  const place = at ?? placeForStep(source, step);
  const changed =
    at === undefined ? { ...source, steps: source.steps.toSpliced(place, 0, step) } : replaceStep(source, at, step);
  checkOrder(changed.steps, headers, ", which is neither in the file nor made by a step before it.");
  const documents = source.model.keywords?.text;
  if (documents !== undefined && !kindOf(step).changesRows && outputsOf(step).includes(documents))
    throw new InputError(
      `Keywords are found in "${documents}" as the file has it, so a step cannot change that column. Give the result another name.`,
    );
  const { model, notices } = fitted(source, changed, headers);
  // The first year column that a source gains dates its rows. A step that already dated them keeps doing so.
  if (kindOf(step).makes === "years" && (at === undefined || source.model.yearColumn))
    model.yearColumn ??= outputOf(step);
  return { source: { ...changed, model }, notices, place };
}

function removeStep(source: Source, headers: readonly string[], at: number) {
  const [step, steps] = [source.steps[at], source.steps.toSpliced(at, 1)];
  checkOrder(steps, headers, `, which ${stepTitle(step)} makes. Remove or change it first.`);
  const made = outputOf(step);
  const fallsBack =
    !resolveName(made, columnsAfter(headers, steps)) &&
    columnsOfModel(source.model).includes(made) &&
    onlyCleans(step, source.model);
  const reading = fallsBack ? withColumnRenamed(source.model, made, step.from) : source.model;
  const { model, notices } = fitted(source, { ...source, steps, model: reading }, headers);
  if (fallsBack) notices.push(`The graph now uses "${step.from}" in place of "${made}".`);
  if (source.model.yearColumn && !model.yearColumn) notices.push("The rows are no longer dated.");
  return { source: { ...source, steps, model }, notices, place: at };
}

function moveUp(source: Source, headers: readonly string[], at: number) {
  const [earlier, later] = source.steps.slice(at - 1);
  const steps = source.steps.toSpliced(at - 1, 2, later, earlier);
  checkOrder(steps, headers, `, so it must come after ${stepTitle(earlier)}.`);
  return { source: { ...source, steps }, notices: [], place: at - 1 };
}

/** Returns the edited source, the step's new index, and what the model lost. Throws if the edit would break another step. */
export function editSteps(
  source: Source,
  headers: readonly string[],
  edit: StepEdit,
): { source: Source; place: number; notices: string[] } {
  if (edit.do === "put") return putStep(source, headers, edit.step, edit.at);
  return (edit.do === "remove" ? removeStep : moveUp)(source, headers, edit.at);
}
