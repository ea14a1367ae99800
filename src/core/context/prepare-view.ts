// Loads what a view's filters name, so that the view itself can be worked out at once.
import { recentValues } from "../util/memo";
import type { Attribute } from "../model/attribute";
import type { LoadTools, Test } from "../model/filters/define";
import type { PatternQuestion, ValueFilter, ViewSpec } from "../model/recipe";
import { isCumulative, parseTotal } from "../model/total";
import { filtersOf, filtersOn, WHOLE_VIEW } from "../model/view-spec";
import type { Dataset } from "../query/dataset";
import { nodesWithKeys } from "../query/lookup";
import { fieldsIn, parseCondition, type Field } from "../query/pattern/condition";
import { filterMatches, parseQuestion, type BoundQuestion } from "../query/pattern/find";
import { conditionTest, Predicate } from "../query/predicate";
import { asPrepared, preparedWhole, type PreparedView, type Ranking } from "../query/prepared-view";
import { filterColumns, rowMask } from "../query/row-filter";
import type { Views } from "../query/views";
import type { Scope, AttributeRegistry } from "./attribute-registry";
import { ranksBy } from "./ranking";

function nodeTableTest(dataset: Dataset, filter: ValueFilter): Test | undefined {
  const { parts, mentions } = dataset;
  const holders = parts.filter((part) => filterColumns(part, filter.column).length > 0);
  if (!holders.every(({ model }) => model.nodeTable)) return undefined;
  const rows = rowMask(dataset, preparedWhole(WHOLE_VIEW), { only: [filter] });
  const verdicts = new Map<number, boolean>();
  for (const own of mentions.filter(({ part, column }) => column === undefined && holders.includes(parts[part]))) {
    const { firstRow, table } = parts[own.part];
    for (let row = 0; row < table.rowCount; row++)
      for (const node of own.nodesAt(row))
        verdicts.set(node, rows[firstRow + row] === 1 || verdicts.get(node) === true);
  }
  return (node) => verdicts.get(node);
}

const attributesIn = (condition: string) => fieldsIn(parseCondition(condition)).map(({ field }) => field);

export const columnsOf = (spec: ViewSpec): string[] =>
  filtersOn(spec).flatMap((filter) => filter.columns?.(spec) ?? []);

export class ViewPreparer {
  private recentPredicates = recentValues<{ predicates?: Promise<Predicate[]> }>(6);

  constructor(
    private dataset: Dataset,
    private views: Views,
    private registry: AttributeRegistry,
    private loadColumns: (names: string[]) => Promise<void>,
    /** Among groups, this stands for all the tests, which were put to the members. */
    private grouping?: { test?: Test },
  ) {}

  /** `sizeBy` is what the picture's sizes show, which may also choose its nodes. */
  async prepare(spec: ViewSpec, sizeBy?: string): Promise<PreparedView> {
    await this.loadColumns(columnsOf(spec));
    const filters = filtersOn(spec);
    const predicates = filters.some((filter) => "tests" in filter) ? await this.cachedPredicates(spec) : [];
    const steps = new Map();
    const prepared = asPrepared(spec, { predicates, steps, ranking: await this.rankingBy(sizeBy) });
    for (const filter of filters) {
      const apply = await filter.prepare?.(spec, this.toolsFor(prepared));
      if (apply) steps.set(filter, { key: [filtersOf(spec, filter.stage), spec.measuring], apply });
    }
    return prepared;
  }

  /**
   * The view that the page's measures are taken on. Closing in on a node or filtering by a measure does not change
   * it, so that a node keeps its colour.
   */
  scopeOf(spec: PreparedView): Scope {
    const predicates = spec.loaded.predicates.filter(({ usesMeasures }) => !usesMeasures);
    return { view: this.views.tested(spec, predicates), measuring: spec.measuring };
  }

  async bound(spec: PreparedView, question: PatternQuestion): Promise<BoundQuestion> {
    const { motif, condition, fields } = parseQuestion(question);
    const ownerOf = ({ name }: Field) => motif.names.get(name)!;
    const scope = this.scopeOf(spec);
    const of = await this.lookUp([...fieldsIn(condition), ...fields], ownerOf, scope);
    return { ...question, attributes: { of, measuring: spec.measuring } };
  }

  private async rankingBy(name: string | undefined): Promise<Ranking | undefined> {
    const total = name === undefined ? undefined : parseTotal(name);
    if (!total || !isCumulative(total)) return undefined;
    const found = await this.registry.total("node", name!);
    return found && { name: found.info.name, ranksIn: (view) => ranksBy(found.over(view), view.graph) };
  }

  private async lookUp(fields: readonly Field[], ownerOf: (field: Field) => "node" | "edge", scope: Scope) {
    const keyOf = (field: Field) => `${ownerOf(field)} ${field.field}`;
    const found = new Map<string, Attribute>();
    for (const field of fields) {
      const asked = [ownerOf(field), field.field, scope] as const;
      if (field.refuse)
        found.set(
          keyOf(field),
          (await this.registry.find(...asked)) ?? field.refuse(await this.registry.whyNot(...asked)),
        );
    }
    return (field: Field) => found.get(keyOf(field))!;
  }

  private toolsFor(spec: PreparedView): LoadTools {
    const { dataset, registry } = this;
    return {
      graph: dataset.graph,
      nodesWithKeys: (keys) => nodesWithKeys(dataset.graph, keys),
      attribute: (owner, name) => registry.find(owner, name, this.scopeOf(spec)),
      nodeTableTest: (filter) => nodeTableTest(dataset, filter),
      condition: async (text) => {
        const [condition, scope] = [parseCondition(text), this.scopeOf(spec)];
        const attributeOf = await this.lookUp(fieldsIn(condition), () => "node", scope);
        return conditionTest({ view: scope.view, attributeOf }, condition);
      },
      matcher: async (question) => {
        const bound = await this.bound(spec, question);
        return (view) => filterMatches(view, bound);
      },
    };
  }

  private cachedPredicates(spec: ViewSpec): Promise<Predicate[]> {
    const slot = this.recentPredicates([filtersOf(spec, "nodes"), spec.measuring], () => ({}));
    return (slot.predicates ??= this.predicatesOf(spec)).catch((error: unknown) => {
      slot.predicates = undefined;
      throw error;
    });
  }

  /** Tests of the data come first, and measures are taken on what those leave. */
  private async predicatesOf(spec: ViewSpec): Promise<Predicate[]> {
    const { grouping } = this;
    if (grouping) return grouping.test ? [new Predicate(this.dataset.graph, [grouping.test], [], false)] : [];
    const requests = filtersOn(spec).flatMap((filter) => filter.tests?.(spec, attributesIn) ?? []);
    const predicates: Predicate[] = [];
    for (const usesMeasures of [false, true]) {
      const tools = this.toolsFor(asPrepared(spec, { predicates }));
      const [nodeTests, edgeTests]: Test[][] = [[], []];
      for (const request of requests) {
        const areMeasures = await Promise.all((request.reads ?? []).map((name) => this.registry.isMeasure(name)));
        const test = areMeasures.includes(true) === usesMeasures && (await request.load(tools));
        if (test) (request.ofEdges ? edgeTests : nodeTests).push(test);
      }
      if (nodeTests.length + edgeTests.length > 0)
        predicates.push(new Predicate(this.dataset.graph, nodeTests, edgeTests, usesMeasures));
    }
    return predicates;
  }
}
