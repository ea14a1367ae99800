import { BY_HAND, FIRST_RELATION, handRows, keysOfRow, withHandRows } from "../../core/model/by-hand";
import { isOfRows, keyAfter } from "../../core/model/corrections";
import { isGroupKey, labelOfKey } from "../../core/model/graph";
import type { HandRow, Recipe } from "../../core/model/recipe";
import type { Point } from "../../core/model/scene";
import { keysOf, type Selection } from "../../core/model/selection";
import { activeFilters, WHOLE_VIEW } from "../../core/model/view-spec";
import { unique } from "../../core/util/arrays";
import { InputError } from "../../core/util/errors";
import { asLabel, fold } from "../../core/util/strings";
import { counted, listed } from "../../core/util/wording";
import { useDrawing } from "../canvas/drawing";
import { allBuilt, changeDoc, changeRecipe } from "../state/history";
import { notify, select, showError, useStore } from "../state/store";
import { askToWrite, useWriting } from "../state/writing";
import { drawingAlso, heldStill } from "./still";

const WHOLE = { view: WHOLE_VIEW, style: { types: [] } };

let queue: Promise<unknown> = Promise.resolve();

/** Runs after what was written before it has been built, so that quick typing loses nothing. */
function inTurn(work: () => Promise<unknown>): void {
  const { id } = useStore.getState().doc!;
  queue = queue
    .then(allBuilt)
    .then(() => useStore.getState().doc!.id === id && work())
    .catch(showError);
}

/** The keys that a row's nodes have in the graph. */
const keysNow = ({ corrections = [] }: Recipe, row: HandRow): string[] =>
  keysOfRow(row).map((key) => corrections.reduce((own, correction) => keyAfter(correction, own), key));

/** A graph of keywords works out its edges anew for each view, and has no place for others. */
const takesEdges = (): boolean => useStore.getState().engine!.summary.types.at(0)?.kind !== "keywords";

function ask(writing: Parameters<typeof askToWrite>[0]): void {
  if (takesEdges()) askToWrite(writing);
  else notify("The edges between keywords are worked out from the documents. Add or edit a row in the table instead.");
}

export const askForNode = (at?: Point) => ask({ kind: "node", at });

export const askForEdge = (ends: readonly string[] = [], at?: Point) =>
  ask({ kind: "edge", ends: ends.filter((key) => !isGroupKey(key)).slice(0, 2), at });

/** The node of this name, if the graph has one. With a `type`, it must be of that type. */
async function nodeNamed(name: string, type?: string) {
  const found = await useStore.getState().engine!.ask("search", WHOLE, { text: name.split("#")[0], limit: 50 });
  const alike = found.filter((node) => fold(labelOfKey(node.key)) === fold(name) && (type ?? node.type) === node.type);
  return alike.find(({ key }) => labelOfKey(key) === name) ?? alike.at(0);
}

/** The name and type that a row gives a node. A name that the graph has means that node, unless a type was chosen. */
async function endOf(name: string, chosen: string | undefined, usual: string): Promise<[string, string]> {
  const node = await nodeNamed(name, chosen);
  return node ? [labelOfKey(node.key), node.type] : [name, chosen ?? usual];
}

/** Says what is wrong with an edge's date or weight, if anything is. */
export async function checkEdge(date = "", weight = ""): Promise<{ weight?: number; mistake?: string }> {
  await allBuilt();
  const read = await useStore.getState().engine!.ask("typedEdge", WHOLE, { date, weight });
  if (date && !read.hasYear)
    return { mistake: `“${date}” has no year. Write a date as 1633, 1633-04 or 12 April 1633.` };
  if (weight && !Number.isFinite(read.weight)) return { mistake: `The weight “${weight}” is not a number.` };
  return { weight: weight ? read.weight : undefined };
}

/** Adds a row to those written by hand, or puts it in the place of another. */
async function putRow(row: HandRow, place?: number, at?: Point): Promise<boolean> {
  return changeDoc((doc) => {
    const rows = handRows(doc.recipe.sources);
    const recipe = withHandRows(doc.recipe, place === undefined ? [...rows, row] : rows.with(place, row));
    const keys = keysNow(recipe, row);
    return { recipe: drawingAlso(recipe, keys, useDrawing.getState().scene), ...heldStill(doc, keys, at) };
  });
}

/** Selects what was written, unless the user is still drawing, and says so if it is not in the picture. */
async function showWritten(row: HandRow): Promise<void> {
  const { engine, doc } = useStore.getState();
  const [source, target] = keysNow(doc!.recipe, row) as [string, string?];
  const selection: Selection =
    target === undefined ? { kind: "node", key: source } : { kind: "edge", source, target, relation: row.relation! };
  const { penIn, writing } = useWriting.getState();
  if (doc!.recipe.view.groupBy === undefined) select(penIn === doc!.id || writing ? undefined : selection);
  if (activeFilters(doc!.recipe.view).length === 0) return;
  const isLeftOut =
    selection.kind === "node" || (await engine!.ask("edge", doc!.recipe, selection))?.isInView === false;
  if (isLeftOut)
    notify(`The ${selection.kind} is in the table ${BY_HAND}, but the filters may keep it out of the picture.`);
}

/** A row as it was typed. A type is given only where the user chose one, and new nodes otherwise have the `usualTypes`. */
type TypedRow = Omit<HandRow, "fromType"> & { fromType?: string; usualTypes: readonly [string, string] };

export const writeRow = ({ usualTypes, ...typed }: TypedRow, place?: number, at?: Point) =>
  inTurn(async () => {
    const [from, fromType] = await endOf(typed.from, typed.fromType, usualTypes[0]);
    const [to, toType] = typed.to === undefined ? [] : await endOf(typed.to, typed.toType, usualTypes[1]);
    const row = { ...typed, from, fromType, to, toType };
    if (to === undefined && place === undefined && (await nodeNamed(from, fromType))) {
      select({ kind: "node", key: `${fromType}:${from}` });
      return notify(`The graph has ${from} already.`);
    }
    if (await putRow(row, place, at)) await showWritten(row);
  });

/** Changes one cell of the rows that were written by hand. */
export const writeField = (place: number, field: keyof HandRow, typed: string) =>
  inTurn(async () => {
    const text = field === "note" ? typed : asLabel(typed);
    const { weight, mistake } = await checkEdge(field === "date" ? text : "", field === "weight" ? text : "");
    if (mistake) throw new InputError(mistake);
    if (text === "" && (field === "from" || field === "fromType"))
      throw new InputError(
        "Every row needs a name and a type for its first node. To delete the row, click its number.",
      );
    if (field === "directed" && !/^(yes|no|)$/i.test(text)) throw new InputError("Write yes or no under Directed.");
    if (field.endsWith("Type") && text.includes(":")) throw new InputError("The name of a type cannot have a colon.");
    const value = field === "weight" ? weight : field === "directed" ? /^yes$/i.test(text) : text || undefined;
    const row: HandRow = { ...handRows(useStore.getState().doc!.recipe.sources)[place], [field]: value };
    const node = (field === "from" || field === "to") && text !== "" ? await nodeNamed(text) : undefined;
    const named = node && { [field]: labelOfKey(node.key), [`${field}Type`]: node.type };
    await putRow({ ...row, ...named, relation: row.to && (row.relation ?? FIRST_RELATION) }, place);
  });

/** Takes rows out. Their nodes stay, unless they are among those `deleted`, whose corrections go with them. */
async function removeRows(isGone: (row: HandRow, at: number) => boolean, deleted: readonly string[] = []) {
  const { handNodes } = useStore.getState().engine!.summary;
  select(undefined);
  return changeDoc((doc) => {
    const rows = handRows(doc.recipe.sources);
    const kept = rows.filter((row, at) => !isGone(row, at));
    const named = new Set([...kept.flatMap((row) => keysNow(doc.recipe, row)), ...deleted]);
    const edges = rows.filter((row, at) => isGone(row, at) && row.to !== undefined);
    const left = unique(edges.flatMap((row) => keysNow(doc.recipe, row)))
      .filter((key) => handNodes.includes(key) && !named.has(key))
      .map((key) => ({ from: labelOfKey(key), fromType: key.slice(0, key.indexOf(":")) }));
    const corrections = doc.recipe.corrections
      ?.map((each) =>
        "nodes" in each ? { ...each, nodes: each.nodes.filter((key) => !deleted.includes(keyAfter(each, key))) } : each,
      )
      .filter(
        (each) =>
          isOfRows(each) || ("nodes" in each ? each.nodes.length > 0 : !deleted.includes(keyAfter(each, each.node))),
      );
    const recipe = withHandRows(doc.recipe, [...kept, ...left]);
    return { recipe: { ...recipe, corrections: corrections?.length ? corrections : undefined }, ...heldStill(doc) };
  });
}

export const removeRow = (place: number) => inTurn(() => removeRows((_, at) => at === place));

export const areHandNodes = (keys: readonly string[]): boolean =>
  keys.every((key) => useStore.getState().engine!.summary.handNodes.includes(key));

/** Deletes the selected nodes or edge, as far as they were written by hand. */
export function deleteSelection(): void {
  const { selection } = useStore.getState();
  if (!selection) return;
  inTurn(async () => {
    const { recipe } = useStore.getState().doc!;
    const keys = keysOf(selection);
    const isGone = (row: HandRow) => {
      const ends = keysNow(recipe, row);
      if (selection.kind !== "edge") return ends.some((key) => keys.includes(key));
      const isBetween = (a: string, b: string) => ends[0] === a && ends[1] === b;
      const { source, target, relation } = selection;
      return row.relation === relation && (isBetween(source, target) || (!row.directed && isBetween(target, source)));
    };
    const { length } = handRows(recipe.sources).filter(isGone);
    if (length === 0 || !areHandNodes(keys))
      return notify(
        "Only what you added can be deleted. To take out what a file gives, hide it, or delete its rows in the table.",
      );
    const what = keys.length > 0 ? listed(keys.map(labelOfKey), { most: 3 }) : "the edge";
    if (await removeRows(isGone, keys))
      notify(`Deleted the ${counted(length, "row")} that you wrote for ${what}. Undo takes that back.`);
  });
}

/** Edits the cells of a file's row, or adds a row. With no cells, it deletes the row. */
export const writeCells = (source: number, row: number | undefined, cells?: Record<string, string>) =>
  inTurn(async () => {
    const { scene } = useDrawing.getState();
    const corrections = await useStore.getState().engine!.ask("withCells", WHOLE, { source, row, cells });
    const isDone = await changeDoc((doc) => ({
      recipe: { ...doc.recipe, corrections: corrections.length > 0 ? corrections : undefined },
      ...heldStill(doc),
    }));
    if (isDone && !cells) notify("The row is deleted, and your file stays as it is. Undo takes that back.");
    if (!isDone || row !== undefined) return;
    const { engine, doc } = useStore.getState();
    const keys = await engine!.ask("lastRowNodes", WHOLE, { source });
    await changeRecipe((recipe) => drawingAlso(recipe, keys, scene), { continues: true });
    if (keys.length === 0)
      return notify("The row is added, but gives no edge. Fill in the columns that are connected.");
    if (activeFilters(doc!.recipe.view).length > 0)
      notify("The row is added, but the filters may keep it out of the picture.");
    else if (doc!.recipe.view.groupBy === undefined) select({ kind: "node", key: keys[0] });
  });
