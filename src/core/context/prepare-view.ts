// Loads what a view's filters name, so that the view itself can be worked out at once.
import { recentValues } from "../util/memo";
import type { Attribute } from "../model/attribute";
import type { PatternQuestion, ValueFilter, ViewSpec } from "../model/recipe";
import { filtersOf, UNFOCUSED } from "../model/view-spec";
import type { Dataset } from "../query/dataset";
import { nodesWithKeys } from "../query/lookup";
import { fieldsIn, parseCondition, type Field } from "../query/pattern/condition";
import { parseQuestion, type BoundQuestion } from "../query/pattern/find";
import { filterColumns, rowMask } from "../query/row-filter";
import { attributeTest, conditionTest, nodeAttributeTest, Predicate, type NodeTest } from "../query/predicate";
import type { PreparedView, Views } from "../query/views";
import type { Scope, AttributeRegistry } from "./attribute-registry";

/** A filter on a column that only node tables have is about their nodes. */
function describedTests(dataset: Dataset, only: readonly ValueFilter[]): NodeTest[] {
  const { parts, mentions } = dataset;
  return only.flatMap((filter): NodeTest[] => {
    const holders = parts.filter((part) => filterColumns(part, filter.column).length > 0);
    if (!holders.every(({ model }) => model.nodeTable)) return [];
    const rows = rowMask(dataset, { years: [], only: [filter] });
    const verdicts = new Map<number, boolean>();
    for (const own of mentions.filter(({ part, column }) => column === undefined && holders.includes(parts[part]))) {
      const { firstRow, table } = parts[own.part];
      for (let row = 0; row < table.rowCount; row++)
        for (const node of own.nodesAt(row))
          verdicts.set(node, rows[firstRow + row] === 1 || verdicts.get(node) === true);
    }
    return [(node) => verdicts.get(node)];
  });
}

export class ViewPreparer {
  private recentPredicates = recentValues<{ predicates?: Promise<Predicate[]> }>(6);

  constructor(
    private dataset: Dataset,
    private views: Views,
    private registry: AttributeRegistry,
  ) {}

  async prepare(spec: ViewSpec): Promise<PreparedView> {
    const { keep, having, picked, only, matches } = spec;
    const prepared: PreparedView = { ...spec, predicates: undefined };
    if ((keep ?? having ?? picked) !== undefined || only.length > 0) {
      const slot = this.recentPredicates([filtersOf({ ...prepared, ...UNFOCUSED }), spec.measuring], () => ({}));
      prepared.predicates = await (slot.predicates ??= this.predicatesOf(prepared)).catch((error: unknown) => {
        slot.predicates = undefined;
        throw error;
      });
    }
    return matches ? { ...prepared, matches: await this.bound(prepared, matches) } : prepared;
  }

  /**
   * What the page takes its measures on. Closing in on a node, or filtering by a measure, leaves them as they were, so
   * that a node keeps its colour.
   */
  scopeOf(spec: PreparedView): Scope {
    const predicates = spec.predicates?.filter(({ usesMeasures }) => !usesMeasures);
    return { view: this.views.unfocused({ ...spec, predicates }), measuring: spec.measuring };
  }

  async bound(spec: PreparedView, question: PatternQuestion): Promise<BoundQuestion> {
    const { motif, condition, fields } = parseQuestion(question);
    const ownerOf = ({ name }: Field) => motif.names.get(name)!;
    const scope = this.scopeOf(spec);
    const of = await this.lookUp([...fieldsIn(condition), ...fields], ownerOf, scope);
    return { ...question, attributes: { of, measuring: spec.measuring } };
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

  /** Filters on the data come first, and those on measures are taken on what they leave. */
  private async predicatesOf(spec: PreparedView): Promise<Predicate[]> {
    const { dataset, registry } = this;
    const { graph } = dataset;
    const { keep, having = [], picked, only } = spec;
    const condition = keep === undefined ? undefined : parseCondition(keep);
    const fields = condition ? fieldsIn(condition) : [];
    const predicates: Predicate[] = [];
    for (const usesMeasures of [false, true]) {
      const scope = this.scopeOf({ ...spec, predicates });
      const isNow = async (names: string[]) =>
        (await Promise.all(names.map((name) => registry.isMeasure(name)))).includes(true) === usesMeasures;
      const [nodeTests, edgeTests] = [
        usesMeasures ? [] : describedTests(dataset, only),
        [] as ((edge: number) => boolean)[],
      ];
      const chosen = picked && !usesMeasures && new Set(nodesWithKeys(graph, picked));
      if (chosen) nodeTests.push((node) => chosen.has(node));
      for (const filter of having) {
        // Next month's file may lack an attribute, as it may lack a node.
        const attribute =
          (await isNow(filter.ofEdges ? [] : [filter.attribute])) &&
          (await registry.find(filter.ofEdges ? "edge" : "node", filter.attribute, scope));
        if (attribute && filter.ofEdges) edgeTests.push(attributeTest(attribute, filter));
        else if (attribute) nodeTests.push(nodeAttributeTest(graph, attribute, filter));
      }
      if (condition && (await isNow(fields.map(({ field }) => field))))
        nodeTests.push(
          conditionTest({ view: scope.view, attributeOf: await this.lookUp(fields, () => "node", scope) }, condition),
        );
      if (nodeTests.length + edgeTests.length > 0)
        predicates.push(new Predicate(graph, nodeTests, edgeTests, usesMeasures));
    }
    return predicates;
  }
}
