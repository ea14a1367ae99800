import { best, groupBy, indices, listAt, maskOf, total, transpose } from "../../util/arrays";
import { lazy, memoised } from "../../util/memo";
import type { Test } from "../../model/filters/define";
import { GROUP_ID, type Graph } from "../../model/graph";
import { WHOLE_VIEW } from "../../model/view-spec";
import { collapse } from "../../graph/collapse";
import { renumberMentions } from "../../graph/mentions";
import type { Dataset } from "../dataset";
import { FAILED, PASSED } from "../predicate";
import { asPrepared } from "../prepared-view";
import { rowMask } from "../row-filter";
import { degreesOf, viewOfRows } from "../view";
import type { Partition } from "./partition";

/** The nodes that are left once each closed group is one, and each member's number among them. */
function collapsedNodes(graph: Graph, { groups, groupOf }: Partition) {
  const types = [...graph.types];
  const mainType = () => {
    const members = indices(groupOf.length).filter((member) => groupOf[member] >= 0);
    return best(
      groupBy(members, (member) => graph.nodeTypes[member]),
      ([, own]) => own.length,
    )?.[0];
  };
  const typeNamed = (name: string) => {
    const known = types.findIndex((type) => type.name === name);
    return known >= 0 ? known : types.push({ name, isMixed: true, mainType: mainType() }) - 1;
  };
  const [labels, nodeTypes, namesakeIds] = [[] as string[], [] as number[], new Map<number, string>()];
  const numbers = new Int32Array(groupOf.length);
  const nodeOfGroup = new Int32Array(groups.length).fill(-1);
  for (let member = 0; member < numbers.length; member++) {
    const at = groupOf[member];
    const group = at >= 0 && !groups[at].isOpen ? groups[at] : undefined;
    if (group && nodeOfGroup[at] >= 0) {
      numbers[member] = nodeOfGroup[at];
      continue;
    }
    const node = (numbers[member] = labels.push(group?.label ?? graph.labels[member]) - 1);
    nodeTypes.push(group ? typeNamed(group.type) : graph.nodeTypes[member]);
    const id = group ? GROUP_ID : graph.namesakeIds.get(member);
    if (id !== undefined) namesakeIds.set(node, id);
    if (group) nodeOfGroup[at] = node;
  }
  return { nodes: { types, labels, nodeTypes: Uint32Array.from(nodeTypes), namesakeIds }, numbers };
}

/** A dataset whose nodes are collapsed into groups. Its rows are the same, and each still knows its nodes and edges. */
export class Grouping {
  readonly dataset: Dataset;
  /** For each node of the ungrouped graph, the node that it is or that it is part of. */
  readonly numbers: Int32Array;
  /** What the filters on nodes said of the members. Absent if none is on. */
  readonly test?: Test;

  private members = lazy(() =>
    transpose(
      { starts: indices(this.numbers.length + 1), items: Uint32Array.from(this.numbers) },
      this.dataset.graph.labels.length,
    ),
  );

  /** 1 for each member that these rows give an edge. Undefined if no filter has dropped a row. */
  private presence = memoised((rows: Uint8Array) => {
    const { ungrouped } = this;
    if (total(rows) === total(rowMask(ungrouped, asPrepared(WHOLE_VIEW)))) return undefined;
    return maskOf(this.numbers.length, degreesOf(viewOfRows(ungrouped.graph, rows)).nodes);
  });

  constructor(
    private ungrouped: Dataset,
    readonly partition: Partition,
  ) {
    const { nodes, numbers } = collapsedNodes(ungrouped.graph, partition);
    const graph = collapse(ungrouped.graph, nodes, numbers, partition.isDropped);
    this.numbers = numbers;
    this.dataset = { ...ungrouped, graph, mentions: renumberMentions(ungrouped.mentions, numbers), edits: [] };
    if (!partition.verdicts) return;
    const verdicts = new Uint8Array(nodes.labels.length);
    partition.verdicts.forEach((verdict, member) => (verdicts[numbers[member]] ||= verdict));
    this.test = (node) => (verdicts[node] === FAILED ? false : verdicts[node] === PASSED || undefined);
  }

  isGroup(node: number): boolean {
    return this.dataset.graph.namesakeIds.get(node) === GROUP_ID;
  }

  /** The ungrouped nodes that a node stands for. With `rows`, a group has only the members that are in those rows. */
  membersOf(node: number, rows?: Uint8Array): Uint32Array {
    const all = listAt(this.members(), node);
    const isPresent = rows && this.isGroup(node) ? this.presence(rows) : undefined;
    return isPresent ? all.filter((member) => isPresent[member]) : all;
  }
}
