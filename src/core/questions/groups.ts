import { firstSorted, indices } from "../util/arrays";
import { isMeasure, isViz, TAGS, type Attribute } from "../model/attribute";
import { membersView } from "../model/view-spec";
import { nodeWithKey } from "../query/lookup";
import { byLabel } from "../query/order";
import { degreesOf } from "../query/view";
import { whyNoGroups } from "../context/grouper";
import { mostShown, nodeKey } from "./support/options";
import { definePanel } from "./define";

const MOST_SUGGESTED = 4;
/** With more groups than this, a picture of them is no easier to read. */
const READABLE_GROUPS = 40;

/** An attribute suits if many nodes have it, and it makes a few groups of them. Tags were made for this. */
function suitability(attribute: Attribute, nodeCount: number): number {
  if (attribute.kind !== "category") return 0;
  const values = Array.from(indices(nodeCount), (node) => attribute.valuesAt(node).at(0)).filter(
    (value) => value !== undefined,
  );
  const groups = new Set(values).size;
  if (attribute.name === TAGS) return Infinity;
  return groups < 2 || groups > 0.75 * values.length
    ? 0
    : (values.length - groups) * Math.min(1, READABLE_GROUPS / groups);
}

/** What the nodes can be grouped by, with the few that suit first. */
export const groupingsPanel = definePanel({
  name: "groupings",
  options: {},
  isOfMembers: true,
  async answer({ graph, registry, preparer }, { view }) {
    if (whyNoGroups(graph)) return { suggested: [], others: [] };
    const own = await registry.own.listed("node");
    const all = (await registry.catalogue("node", preparer.scopeOf(view)))
      .filter(({ name, kind }) => !isViz(name) && kind !== "coordinates" && kind !== "web address")
      .map((info) => {
        const attribute = own.find(({ name }) => name === info.name);
        return {
          name: info.name,
          title: info.title,
          /** Its groups may have members of several types. */
          mixesTypes: info.kind !== "number" && (attribute?.types?.size ?? graph.types.length) > 1,
          score: attribute ? suitability(attribute, graph.labels.length) : 0,
          isCommunity: isMeasure(info) && info.name.startsWith("community"),
        };
      });
    const suited = all.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
    const suggested = [...suited.slice(0, MOST_SUGGESTED), ...all.filter(({ isCommunity }) => isCommunity)];
    return { suggested, others: all.filter((each) => !suggested.includes(each)) };
  },
});

/** A group with its members, hubs first, or else the open group that a node is a member of. */
export const groupPanel = definePanel({
  name: "group",
  options: { key: nodeKey, limit: mostShown },
  async answer(context, { view: spec, style }, { key, limit }) {
    const { grouping, ungrouped } = context;
    const node = nodeWithKey(context.graph, key);
    if (!grouping || node === undefined) return null;
    const { title, groups, groupOf } = grouping.partition;
    const at = groupOf[grouping.membersOf(node)[0]];
    if (at < 0) return null;
    const { label, isOpen } = groups[at];
    const members = isOpen ? [] : grouping.membersOf(node, context.views.ofRows(spec).rows);
    const { neighbours } = degreesOf(ungrouped.views.of(await ungrouped.preparer.prepare(membersView(spec))));
    const inLabelOrder = byLabel(ungrouped.graph);
    const first = firstSorted(members, (a, b) => neighbours[b] - neighbours[a] || inLabelOrder(a, b), limit);
    const styles = ungrouped.styles(style);
    return { title, label, isOpen, count: members.length, members: first.map((member) => styles.info(member)) };
  },
});
