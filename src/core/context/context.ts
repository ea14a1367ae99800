import type { Attribute, Owner } from "../model/attribute";
import type { Measurer } from "../query/measures/measurer";
import { InputError } from "../util/errors";
import { recentValues } from "../util/memo";
import { until, type Steps } from "../util/steps";
import type { Style, ViewSpec } from "../model/recipe";
import type { SnapshotModel } from "../model/snapshots";
import { resolveName } from "../util/suggest";
import { membersView } from "../model/view-spec";
import { findColumn, missingColumn } from "../model/table";
import { GroupAttributes } from "../query/groups/group-attributes";
import { Grouping } from "../query/groups/grouping";
import { findNode } from "../query/lookup";
import { nodeStylesOf, type NodeStyles } from "../query/node-styles";
import type { PreparedView } from "../query/prepared-view";
import { Views } from "../query/views";
import type { Vectors } from "../text/vectors/vectors";
import type { Built } from "../build/run";
import { AttributeRegistry } from "./attribute-registry";
import { Grouper } from "./grouper";
import { ViewPreparer } from "./prepare-view";

/** The part of a recipe that can change without building again. */
export interface FocusSpec {
  view: ViewSpec;
  style: Style;
  /** Says that the answer is no longer wanted. Work that other questions share goes on. */
  signal?: AbortSignal;
}

/** The same with its view prepared, which is how every question gets it. */
export interface Focus extends FocusSpec {
  view: PreparedView;
}

/** What every answer starts from. */
export class Context {
  readonly views: Views;
  readonly registry: AttributeRegistry;
  readonly preparer: ViewPreparer;
  /** The context of the graph as it was built. It is this one, unless this one's nodes are grouped. */
  readonly ungrouped: Context;
  readonly grouping?: Grouping;
  private grouper: Grouper<Context>;
  private recentStyles = recentValues<NodeStyles>(1);

  constructor(
    readonly built: Built,
    readonly measurer: Measurer,
    /** The vectors and places that a project brought. */
    readonly saved: readonly Vectors[],
    /** Builds the graph that a snapshot's own model makes of the same files. */
    readonly ofModel: (model: SnapshotModel) => Promise<Context>,
    grouped?: { ungrouped: Context; grouping: Grouping },
  ) {
    const { dataset } = built;
    this.ungrouped = grouped?.ungrouped ?? this;
    this.grouping = grouped?.grouping;
    this.views = new Views(dataset);
    const ofGroups = grouped && new GroupAttributes(grouped.grouping, grouped.ungrouped.registry.own);
    this.registry = new AttributeRegistry(built, this.measurer, ofGroups);
    const loadColumns = (names: string[]) => this.loadColumns(names);
    this.preparer = new ViewPreparer(dataset, this.views, this.registry, loadColumns, this.grouping);
    this.grouper = new Grouper(this, (partition) => {
      const grouping = new Grouping(dataset, partition);
      const own = { ...built, dataset: grouping.dataset as typeof dataset };
      return new Context(own, measurer, [], ofModel, { ungrouped: this, grouping });
    });
  }

  /** The context that answers for a view. A grouped view has one of its own, in which each group is a node. */
  async answering(view: ViewSpec): Promise<Context> {
    return (await this.ungrouped.grouper.of(view)) ?? this.ungrouped;
  }

  /** What a question about a view is given. With `isOfMembers`, it sees the nodes as they are before any grouping. */
  async focused({ view, style, signal }: FocusSpec, isOfMembers = false): Promise<[Context, Focus]> {
    const context = isOfMembers ? this.ungrouped : await this.answering(view);
    return [context, await context.prepare({ view: isOfMembers ? membersView(view) : view, style, signal })];
  }

  async prepare({ view, style, signal }: FocusSpec): Promise<Focus> {
    return { view: await this.preparer.prepare(view, style.sizeBy), style, signal };
  }

  /** Runs one question's slow work so that others are answered meanwhile. */
  inSlices<Result>(stage: string, work: Steps<Result>, signal: AbortSignal | undefined): Promise<Result> {
    return this.measurer.inSlices(stage, until(signal, work));
  }

  /** Does the slow parts of `views.drawing` in slices, after which that is quick. */
  async prepareDrawing({ view, signal }: Focus): Promise<void> {
    const { views } = this;
    if (view.links?.drawn) await this.inSlices("Finding the links", views.strongestLinks(view, view.links), signal);
    else if (view.matches) await this.inSlices("Finding the matches", views.stepsOf(view), signal);
  }

  /** Likewise for a graph of keywords, whose edges are counted anew for each choice of documents. */
  async preparePairs({ view, signal }: Focus): Promise<void> {
    if (this.graph.types[0]?.kind === "keywords")
      await this.inSlices("Counting pairs of keywords", this.views.stepsOfRows(view), signal);
  }

  /** An attribute, or a measure taken on the view that the page measures. */
  attribute(owner: Owner, name: string, spec: PreparedView): Promise<Attribute | undefined> {
    return this.registry.find(owner, name, this.preparer.scopeOf(spec));
  }

  get graph() {
    return this.built.dataset.graph;
  }

  /** The node that a user means. Throws if there is not just one. */
  findNode(typed: string): number {
    try {
      return findNode(this.graph, typed, this.registry.own.ids);
    } catch (error) {
      const node = this.grouping?.numbers[this.ungrouped.findNodeOr(typed, error)];
      if (node === undefined) throw error;
      const group = this.graph.labels[node];
      throw new InputError(`"${typed}" is in the group "${group}". Name the group, or add --open-group "${group}".`);
    }
  }

  /** The same, but it throws the given error if there is not just one. */
  findNodeOr(typed: string, error: unknown): number {
    try {
      return this.findNode(typed);
    } catch {
      throw error;
    }
  }

  styles(style: Style): NodeStyles {
    return this.recentStyles(style, () => nodeStylesOf(this.graph, style));
  }

  /** Reads these columns if the model had no use for them. Throws for one that no source has. */
  async loadColumns(names: readonly string[]): Promise<void> {
    const { data, dataset } = this.built;
    for (const name of names) {
      const headers = data.map((source) => resolveName(name, source.headers));
      if (!headers.some(Boolean) && !dataset.parts.some(({ table }) => findColumn(table, name))) {
        throw missingColumn(
          data[0].name,
          name,
          data.flatMap((source) => source.headers),
        );
      }
      for (const [at, header] of headers.entries()) if (header !== undefined) await data[at].load([header]);
    }
  }

  /** The source that a row of the graph belongs to, and the row's place in it. */
  locate(row: number): { source: number; row: number } {
    const source = this.built.dataset.parts.findLastIndex(({ firstRow }) => firstRow <= row);
    const { table, firstRow } = this.built.dataset.parts[source];
    return { source, row: table.origins?.[row - firstRow] ?? row - firstRow };
  }
}
