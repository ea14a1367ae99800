// Whatever can be asked of a node or an edge by name: the user's own columns first, then measures and what every graph has.
import { InputError } from "../util/errors";
import { resolveName, suggestion } from "../util/suggest";
import {
  AS_MEASURE,
  withinRows,
  type Attribute,
  type AttributeInfo,
  type AttributeValue,
  type Owner,
} from "../model/attribute";
import type { Measuring } from "../model/recipe";
import { Attributes } from "../query/attributes/attributes";
import type { Dataset } from "../query/dataset";
import { MEASURES } from "../query/measures";
import type { Measure } from "../query/measures/measure";
import type { Measurer } from "../query/measures/measurer";
import { sourcesOfNodes } from "../query/origins";
import type { View } from "../query/view";

/** What measures are taken on, whose edges are meant, and whose rows give the attributes. */
export interface Scope {
  view: View;
  measuring?: Measuring;
}

const quantityOf = (value: AttributeValue) => (typeof value === "number" ? value : NaN);

const measureInfo = ({ name, title, tells, isGrouping }: Measure): AttributeInfo => ({
  name,
  title,
  tells,
  kind: isGrouping ? "category" : "number",
  isOrdered: true,
});

function builtIns(dataset: Dataset, owner: Owner, { graph, weights }: View): Attribute[] {
  const plain = (name: string, kind: "category" | "number", valueAt: (item: number) => AttributeValue) => ({
    name,
    title: name,
    kind,
    isOrdered: kind === "number",
    quantityOf,
    valuesAt: (item: number) => [valueAt(item)],
  });
  return owner === "node"
    ? [plain("source", "category", (node) => sourcesOfNodes(dataset)[node].join(" + "))]
    : [
        plain("relation", "category", (edge) => graph.relations[graph.edgeRelations[edge]]),
        plain("weight", "number", (edge) => weights[edge]),
      ];
}

export class AttributeRegistry {
  readonly own: Attributes;

  constructor(
    private dataset: Dataset,
    private measurer: Measurer,
  ) {
    this.own = new Attributes(dataset);
  }

  async isMeasure(name: string): Promise<boolean> {
    return this.measureNamed(name) !== undefined && !(await this.own.named("node", name));
  }

  async find(owner: Owner, name: string, scope: Scope): Promise<Attribute | undefined> {
    const plain = builtIns(this.dataset, owner, scope.view).find((each) => resolveName(name, [each.name]));
    // An edge's weight and relation are what the model made of the columns of those names.
    if (owner === "edge") return plain ?? (this.hasOwnEdges(scope) ? this.named(owner, name, scope) : undefined);
    const measure = this.measureNamed(name);
    return (await this.named(owner, name, scope)) ?? (measure ? this.measured(measure, name, scope) : plain);
  }

  async get(owner: Owner, name: string, scope: Scope): Promise<Attribute> {
    const found = await this.find(owner, name, scope);
    if (found) return found;
    throw new InputError(await this.whyNot(owner, name, scope));
  }

  /** The user's own attributes that are on offer. */
  async listed(owner: Owner, scope: Scope): Promise<Attribute[]> {
    if (owner === "edge" && !this.hasOwnEdges(scope)) return [];
    return (await this.own.listed(owner)).map((attribute) => withinRows(attribute, scope.view.rows));
  }

  async whyNot(owner: Owner, name: string, scope: Scope): Promise<string> {
    if (owner === "node" && resolveName(name, this.own.names("edge")))
      return `"${name}" describes rows, and no one node. It can be asked of edges, or used to keep rows.`;
    const known = (await this.catalogue(owner, scope)).map((each) => each.name);
    return `No ${owner} has an attribute "${name}".${suggestion(name, known)}`;
  }

  /** All that is on offer, with no measure worked out. */
  async catalogue(owner: Owner, scope: Scope, isQuick = false): Promise<AttributeInfo[]> {
    const own = isQuick ? [] : await this.listed(owner, scope);
    const isTaken = (name: string) =>
      resolveName(
        name,
        own.map((each) => each.name),
      ) !== undefined;
    const { graph } = scope.view;
    const isTelling = {
      source: this.dataset.parts.some(({ name }) => name !== this.dataset.parts[0].name),
      relation: new Set(graph.edgeRelations).size > 1,
      weight: true,
    };
    const plain = builtIns(this.dataset, owner, scope.view).filter(
      ({ name }) => isTelling[name as "source"] && !isTaken(name),
    );
    const hasArrows = graph.directed.includes(1);
    const measures = MEASURES.filter(
      ({ fixedOptions }) => owner === "node" && (hasArrows || !fixedOptions?.directed),
    ).map(measureInfo);
    return [
      ...own,
      ...plain,
      ...measures.map((info) => ({ ...info, name: info.name + (isTaken(info.name) ? AS_MEASURE : "") })),
    ];
  }

  private async named(owner: Owner, name: string, { view }: Scope): Promise<Attribute | undefined> {
    const attribute = await this.own.named(owner, name);
    return attribute && withinRows(attribute, view.rows);
  }

  /** Links and pairs of keywords are worked out, and no row describes them. */
  private hasOwnEdges({ view }: Scope): boolean {
    return view.graph === this.dataset.graph;
  }

  private measureNamed(name: string): Measure | undefined {
    return MEASURES.find((measure) => resolveName(name.replace(AS_MEASURE, ""), [measure.name]));
  }

  private async measured(measure: Measure, name: string, { view, measuring }: Scope): Promise<Attribute> {
    const { values, caveat } = await this.measurer.measure(view, measure, measuring);
    return {
      ...measureInfo(measure),
      name: name.endsWith(AS_MEASURE) ? name : measure.name,
      quantityOf,
      valuesAt: (node) => (Number.isNaN(values[node]) ? [] : [values[node]]),
      caveat: caveat && `The ${measure.name} ${caveat}.`,
    };
  }
}
