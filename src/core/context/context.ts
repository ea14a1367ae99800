import type { Attribute, Owner } from "../model/attribute";
import { Measurer, type OnMeasuring } from "../query/measures/measurer";
import { recentValues } from "../util/memo";
import type { Style, ViewSpec } from "../model/recipe";
import type { SnapshotModel } from "../model/snapshots";
import { resolveName } from "../util/suggest";
import { findColumn, missingColumn } from "../model/table";
import { findNode } from "../query/lookup";
import { nodeStylesOf, type NodeStyles } from "../query/node-styles";
import type { PreparedView } from "../query/prepared-view";
import { Views } from "../query/views";
import type { Vectors } from "../text/vectors/vectors";
import type { Built } from "../build/run";
import { AttributeRegistry } from "./attribute-registry";
import { ViewPreparer } from "./prepare-view";

/** The part of a recipe that can change without building again. */
export interface FocusSpec {
  view: ViewSpec;
  style: Style;
}

/** The same with its view prepared, which is how every question gets it. */
export interface Focus extends FocusSpec {
  view: PreparedView;
}

/** What every answer starts from. */
export class Context {
  readonly views: Views;
  readonly measurer: Measurer;
  readonly registry: AttributeRegistry;
  readonly preparer: ViewPreparer;
  private recentStyles = recentValues<NodeStyles>(1);

  constructor(
    readonly built: Built,
    onMeasuring: OnMeasuring,
    /** The vectors and places that a project brought. */
    readonly saved: readonly Vectors[],
    /** Builds the graph that a snapshot's own model makes of the same files. */
    readonly ofModel: (model: SnapshotModel) => Promise<Context>,
  ) {
    this.views = new Views(built.dataset);
    this.measurer = new Measurer(onMeasuring);
    this.registry = new AttributeRegistry(built, this.measurer);
    this.preparer = new ViewPreparer(built.dataset, this.views, this.registry, (names) => this.loadColumns(names));
  }

  async prepare({ view, style }: FocusSpec): Promise<Focus> {
    return { view: await this.preparer.prepare(view, style.sizeBy), style };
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
    return findNode(this.graph, typed, this.registry.own.ids);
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
