// Works out the groups that a view asks for. Filters on rows and attributes act on the members first.
import { recentValues } from "../util/memo";
import type { Graph } from "../model/graph";
import type { ViewSpec } from "../model/recipe";
import { filtersOf, membersView, withoutStages } from "../model/view-spec";
import { isSamePartition, partitionOf, singledOut, type Partition } from "../query/groups/partition";
import { adjusted } from "../query/prepared-view";
import type { Views } from "../query/views";
import type { AttributeRegistry } from "./attribute-registry";
import type { ViewPreparer } from "./prepare-view";

const MOST_KEPT = 3;

export const whyNoGroups = ({ types }: Graph): string | undefined =>
  types[0]?.kind === "keywords"
    ? "Keywords that are found in texts cannot be grouped, because their weights are scores that do not add up."
    : undefined;

interface Ungrouped {
  graph: Graph;
  views: Views;
  registry: AttributeRegistry;
  preparer: ViewPreparer;
}

export class Grouper<Made> {
  private recent = recentValues<{ made?: Promise<Made | undefined> }>(MOST_KEPT);
  private kept: { partition: Partition; made: Made }[] = [];

  constructor(
    private ungrouped: Ungrouped,
    private make: (partition: Partition) => Made,
  ) {}

  /** Undefined if the view has no groups. Next month's file may lack the attribute, and its nodes then stay as they are. */
  async of(spec: ViewSpec): Promise<Made | undefined> {
    const { groupBy, openGroups, picked } = spec;
    if (groupBy === undefined || whyNoGroups(this.ungrouped.graph)) return undefined;
    const key = [filtersOf(membersView(spec)), spec.measuring, groupBy, openGroups, picked, singledOut(spec)];
    const slot = this.recent(key, () => ({}));
    slot.made ??= this.grouped(spec, groupBy);
    slot.made.catch(() => (slot.made = undefined));
    return slot.made;
  }

  private async grouped(spec: ViewSpec, name: string): Promise<Made | undefined> {
    const { preparer, registry, views } = this.ungrouped;
    const members = await preparer.prepare(membersView(spec));
    const scope = preparer.scopeOf(members);
    const attribute = await registry.find("node", name, scope);
    if (!attribute) return undefined;
    // The filters on edges act on the groups' edges, so that their panels can still show what is switched off.
    const everyEdge = adjusted(members, withoutStages("edges"));
    const [untested, tested] = [[], members.loaded.predicates].map((predicates) => views.tested(everyEdge, predicates));
    const partition = partitionOf(attribute, { untested, tested, measured: scope.view }, spec);
    // Most changes to the filters leave the groups as they were, and with them all that has been worked out.
    const same = this.kept.find((each) => isSamePartition(each.partition, partition));
    const found = same ?? { partition, made: this.make(partition) };
    this.kept = [found, ...this.kept.filter((each) => each !== found)].slice(0, MOST_KEPT);
    return found.made;
  }
}
