import { firstSorted, indices } from "../util/arrays";
import { isMeasure, isViz } from "../model/attribute";
import { membersView } from "../model/view-spec";
import { suitability } from "../query/attributes/suitability";
import { nodeWithKey } from "../query/lookup";
import { byLabel } from "../query/order";
import { degreesOf } from "../query/view";
import { whyNoGroups } from "../context/grouper";
import { mostShown, nodeKey } from "./support/options";
import { definePanel } from "./define";

const MOST_SUGGESTED = 4;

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
          score: attribute?.kind === "category" ? suitability(attribute, indices(graph.labels.length)) : 0,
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
