// Whatever can be asked of a node or an edge by name: the user's own columns first, then totals, measures and what every graph has.
import { unique } from "../util/arrays";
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
import { AS_TOTAL, parseTotal, totalName, type Total } from "../model/total";
import { Attributes } from "../query/attributes/attributes";
import type { Dataset } from "../query/dataset";
import { MEASURES } from "../query/measures";
import type { Measure } from "../query/measures/measure";
import type { Measurer } from "../query/measures/measurer";
import { sourcesOfNodes } from "../query/origins";
import type { View } from "../query/view";
import { weightSignOf } from "../query/weight-sign";
import type { Built } from "../build/run";
import { mainTotals, suitedTotals } from "./suited-totals";
import { TotalRegistry, type FoundTotal } from "./total-registry";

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
        {
          ...plain("weight", "number", (edge) => weights[edge]),
          sign: graph === dataset.graph ? weightSignOf(dataset) : undefined,
        },
      ];
}

export class AttributeRegistry {
  readonly totals: TotalRegistry;
  private dataset: Dataset;

  constructor(
    private built: Built,
    private measurer: Measurer,
    readonly own = new Attributes(built.dataset),
  ) {
    this.dataset = built.dataset;
    this.totals = new TotalRegistry(built);
  }

  async isMeasure(name: string): Promise<boolean> {
    return this.measureNamed(name) !== undefined && !(await this.own.named("node", name));
  }

  async find(owner: Owner, name: string, scope: Scope): Promise<Attribute | undefined> {
    const total = await this.total(owner, name);
    if (total) return total.over(scope.view);
    const plain = builtIns(this.dataset, owner, scope.view).find((each) => resolveName(name, [each.name]));
    // An edge's weight and relation are what the model made of the columns of those names.
    if (owner === "edge") return plain ?? (this.hasOwnEdges(scope) ? this.named(owner, name, scope) : undefined);
    const measure = this.measureNamed(name);
    return (await this.named(owner, name, scope)) ?? (measure ? this.measured(measure, name, scope) : plain);
  }

  /** The total of this name, unless one of the user's own attributes has it. */
  async total(owner: Owner, name: string): Promise<FoundTotal | undefined> {
    if (!parseTotal(name) || (await this.own.named(owner, name))) return undefined;
    const found = await this.totals.find(owner, name);
    return typeof found === "string" ? undefined : found;
  }

  /** A name for a total that none of the user's columns can take from it. */
  unambiguous(owner: Owner, name: string): string {
    return name + (resolveName(name, this.own.names(owner)) ? AS_TOTAL : "");
  }

  private namesOf(owner: Owner, totals: readonly Total[]): string[] {
    return totals.map((total) => this.unambiguous(owner, totalName(total)));
  }

  /** The names of the totals that the file's owner would count, the likeliest first. */
  mainTotals(owner: Owner): string[] {
    return this.namesOf(owner, mainTotals(this.built, owner));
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
    const total = await this.totals.find(owner, name);
    if (typeof total === "string") return total;
    if (owner === "node" && resolveName(name, this.own.names("edge")))
      return `"${name}" describes rows, and no one node. It can be asked of edges, or used to keep rows. A node has totals of it, such as "commonest(${name})".`;
    const known = (await this.catalogue(owner, scope)).map((each) => each.name);
    return `No ${owner} has an attribute "${name}".${suggestion(name, known)}`;
  }

  /** All that is on offer, with no measure worked out. Of the totals, it has those that suit the file and those in `chosen`. */
  async catalogue(
    owner: Owner,
    scope: Scope,
    isQuick = false,
    chosen: readonly string[] = [],
  ): Promise<AttributeInfo[]> {
    const totals = [];
    for (const name of unique([...this.namesOf(owner, suitedTotals(this.built, owner, isQuick)), ...chosen]))
      totals.push((await this.total(owner, name))?.info ?? []);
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
      ...totals.flat(),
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
      sign:
        measure.fixedOptions?.weighted && view.graph === this.dataset.graph ? weightSignOf(this.dataset) : undefined,
      quantityOf,
      valuesAt: (node) => (Number.isNaN(values[node]) ? [] : [values[node]]),
      caveat: caveat && `The ${measure.name} ${caveat}.`,
    };
  }
}
