// A three-way merge. Wherever a source differs from the guess for its own columns, the user or a preset has chosen, and
// that choice is carried into the guess for the next columns.
import { isEqual } from "../../util/objects";
import { outputOf, withColumnRenamed, withWeight } from "../../model/edit-source";
import type { EdgeRule, Model, NodeRule, Source, Step } from "../../model/recipe";
import { kindOf, outputsOf } from "../../table/apply";
import { columnsOfModel } from "../../table/derive";
import { lineageOf } from "../../table/lineage";
import { changesRows, stepsFor, stepsInUse } from "../roles/lineage";
import { centreOf, headersBehind } from "../roles/read-roles";

export interface Versions {
  /** The source as the user has it. */
  own: Source;
  /** What Graphloom would make of the same columns. */
  guessed: Source;
  /** What it makes of the columns that are now chosen. */
  next: Source;
  headers: readonly string[];
  /** The headers that were chosen before, and still are. */
  staying: ReadonlySet<string>;
}

export const hasStep = (steps: readonly Step[], step: Step): boolean => steps.some((other) => isEqual(other, step));

const making = ({ steps }: Source, column: string | undefined) => column && [column, lineageOf(steps, column).steps];

/** The rule of `source` that stands for the same headers as a rule of `other`. */
export function ruleLike(source: Source, rule: NodeRule, other: Source, headers: readonly string[]) {
  const wanted = new Set(headersBehind(other, rule.column, headers));
  const shares = ({ column }: NodeRule) => headersBehind(source, column, headers).some((name) => wanted.has(name));
  const like = wanted.size > 0 ? source.model.nodes.filter(shares) : [];
  return (wanted.size > 0 ? like : source.model.nodes).find(({ column }) => column === rule.column) ?? like.at(0);
}

/** The nodes that stay, and are not made as Graphloom would make them: the words of a title, a list that was looked up. */
function shapedRules({ own, guessed, next, headers, staying }: Versions): NodeRule[] {
  const stays = (source: Source, { column }: NodeRule, isEvery: boolean) => {
    const behind = headersBehind(source, column, headers);
    return behind.length > 0 && behind[isEvery ? "every" : "some"]((name) => staying.has(name));
  };
  return own.model.nodes.filter((rule) => {
    const [before, after] = [guessed, next].map((source) => ruleLike(source, rule, own, headers));
    const isOfMatrix = lineageOf(own.steps, rule.column).steps.some((step) => kindOf(step).takesWholeRows);
    const isGuess = isEqual(making(own, rule.column), making(guessed, before?.column));
    return after && stays(own, rule, true) && stays(next, after, false) && !isOfMatrix && !isGuess;
  });
}

const joinsSame = (a: EdgeRule, b: EdgeRule) => isEqual([a.from, a.to].sort(), [b.from, b.to].sort());

/** A guess's model, with the user's own columns of nodes in the place of those that stand for the same headers. */
function withRules(source: Source, shaped: readonly NodeRule[], { own, headers }: Versions): Model {
  const within = { ...own, model: { ...own.model, nodes: [...shaped] } };
  const ownRule = (rule: NodeRule) => ruleLike(within, rule, source, headers);
  const renamed = source.model.nodes.reduce(
    (model, rule) => withColumnRenamed(model, rule.column, ownRule(rule)?.column ?? rule.column),
    source.model,
  );
  const isCollapsed = ({ from, to }: EdgeRule, at: number) =>
    from === to && source.model.edges[at].from !== source.model.edges[at].to && renamed.edges.length > 1;
  const edges = renamed.edges.filter((edge, at) => !isCollapsed(edge, at));
  const nodes = [...source.model.nodes.map((rule) => ownRule(rule) ?? rule), ...shaped];
  return {
    ...source.model,
    nodes: [...new Set(nodes)],
    edges: edges.filter((edge, at) => edges.findIndex((other) => joinsSame(other, edge)) === at),
  };
}

function changedFields<Rule extends object>(own: Rule, guessed: Rule): Partial<Rule> {
  const names = Object.keys({ ...own, ...guessed }) as (keyof Rule)[];
  const changed = names.filter((name) => own[name] !== guessed[name]);
  return Object.fromEntries(changed.map((name) => [name, own[name]])) as Partial<Rule>;
}

function edgesOf(own: Model, guessed: Model, next: Model): EdgeRule[] {
  const like = ({ edges }: Model, edge: EdgeRule) => edges.find((other) => joinsSame(other, edge));
  const has = ({ nodes }: Model, name: string) => nodes.some(({ column }) => column === name);
  const isStaying = ({ from, to }: EdgeRule) => [from, to].every((end) => has(own, end) && has(next, end));
  const added = own.edges.filter((edge) => isStaying(edge) && edge !== (like(guessed, edge) && like(own, edge)));
  const centre = centreOf(own);
  const isRecentred = centre !== undefined && own.edges.length > 1 && added.length > 0 && has(next, centre);
  const merged = next.edges.flatMap((edge): EdgeRule[] => {
    const [mine, before] = [like(own, edge), like(guessed, edge)];
    if (mine)
      return before
        ? [
            {
              ...edge,
              ...changedFields(mine, before),
              ...(mine.from !== before.from && { from: mine.from, to: mine.to }),
            },
          ]
        : [];
    if (before && isStaying(edge)) return [];
    if (!isRecentred) return [edge];
    return isStaying(edge) ? [] : [{ ...edge, from: centre, to: has(own, edge.to) ? edge.from : edge.to }];
  });
  const edges = [...added, ...merged.filter((edge, at) => merged.findIndex((other) => joinsSame(other, edge)) === at)];
  // Every chosen column gives nodes, even if the user had taken away the only edge that now leads to it.
  const isJoined = (end: string) => edges.some(({ from, to }) => from === end || to === end);
  return [...edges, ...next.edges.filter(({ from, to }) => !isJoined(from) || !isJoined(to))];
}

/** The weight is the row's, so it goes to new edges too. Left as it was guessed, it yields only to a better guess. */
function weighed(edges: EdgeRule[], own: Model, guessed: Model, next: Model): EdgeRule[] {
  const weightOf = (model: Model) => model.edges.find(({ weightColumn }) => weightColumn);
  const [mine, before, after] = [own, guessed, next].map(weightOf);
  const isChosen =
    own.edges.length > 0 && (mine?.weightColumn !== before?.weightColumn || mine?.shares !== before?.shares);
  const isNodes = next.nodes.some(({ column }) => column === mine?.weightColumn);
  if (isNodes)
    return edges.map((edge) => (edge.weightColumn === mine?.weightColumn ? withWeight(edge, undefined) : edge));
  if (!isChosen && (after ?? !mine)) return edges;
  const isOfAll = own.edges.every(({ weightColumn }) => weightColumn === mine?.weightColumn);
  const { weightColumn, shares, decimalMarks } = mine ?? {};
  return edges.map((edge) =>
    !isOfAll && own.edges.some((other) => joinsSame(other, edge))
      ? edge
      : { ...edge, weightColumn, shares, decimalMarks },
  );
}

/** The next source, with all that the user chose and that still applies. Types are named afterwards, across the sources. */
export function withChoicesKept(versions: Versions): Source {
  const { own, guessed, next } = versions;
  const frame = { ...own, preset: next.preset };
  // The columns of a matrix are gone once it is unpivoted, so nothing that was built on it can stay.
  const isOtherReading = [own, next].some(({ steps }) => steps.some((step) => kindOf(step).takesWholeRows));
  if (isOtherReading || next.model.edges.length === 0) {
    const isAsBefore = isEqual([guessed.steps, guessed.model], [next.steps, next.model]) && next.model.nodeTable;
    return isAsBefore ? own : { ...frame, steps: next.steps, model: next.model };
  }
  const shaped = shapedRules(versions);
  const [before, after] = [guessed, next].map((source) => withRules(source, shaped, versions));
  const datingOf = (source: Source) =>
    [source.model.yearColumn, source.model.untilColumn].map((name) => making(source, name));
  const hasOwnYears = shaped.some(({ column }) => column === next.model.yearColumn);
  const keepsDate =
    hasOwnYears ||
    (own.model.edges.length > 0 && !isEqual(datingOf(own), datingOf(guessed))) ||
    (own.model.yearColumn !== undefined && !next.model.yearColumn);
  const { yearColumn, untilColumn } = (keepsDate ? own : next).model;
  const nodes = after.nodes.map((rule) => {
    const [mine, guess] = [own.model, before].map((model) => model.nodes.find(({ column }) => column === rule.column));
    const { idColumn, typeColumn } = { ...rule, ...(mine && guess && changedFields(mine, guess)) };
    return { ...rule, idColumn, typeColumn };
  });
  const edges = weighed(edgesOf(own.model, before, after), own.model, before, after);
  const model = { ...after, nodes, edges, yearColumn, untilColumn };

  const [used, nextColumns] = [stepsInUse(own), columnsOfModel(next.model)];
  const ownColumns = [...shaped.map(({ column }) => column), ...(keepsDate ? [yearColumn, untilColumn] : [])];
  const isOwn = (name: string) => ownColumns.includes(name) || !nextColumns.includes(name);
  const kept = stepsFor(
    own.steps,
    columnsOfModel(model).filter(isOwn),
    (step) => !hasStep(guessed.steps, step) && (changesRows(step) || !used.includes(step)),
  );
  const fresh = stepsFor(
    next.steps,
    columnsOfModel(model).filter((name) => !isOwn(name)),
    (step) => changesRows(step) && (hasStep(own.steps, step) || !hasStep(guessed.steps, step)),
  );
  // A kind of cleaning that a column has already stays as it was set.
  const isDone = (step: Step) =>
    hasStep(kept, step) ||
    kept.some(
      (other) => other.step === step.step && other.from === step.from && outputsOf(other).includes(outputOf(step)),
    );
  return { ...frame, steps: [...kept, ...fresh.filter((step) => !isDone(step))], model };
}
