import { isMeasure } from "../model/attribute";
import type { Encodings } from "../query/scales/channels";
import type { Encoding } from "../query/scales/encodings";
import type { PreparedView } from "../query/prepared-view";
import type { Context } from "./context";
import { whyNoGroups } from "./grouper";

/** A legend's filter tests the members, so it is not offered for a number that only their group has. */
function unfiltered<Value>(encoding: Encoding<Value> | undefined, isOfEdges = false): Encoding<Value> | undefined {
  if (!encoding) return undefined;
  const { attribute } = encoding;
  const isMembers = isOfEdges ? attribute.name === "relation" : attribute.kind !== "number" && !isMeasure(attribute);
  if (isMembers) return encoding;
  return { ...encoding, entries: (drawn) => encoding.entries(drawn).map((entry) => ({ ...entry, filter: undefined })) };
}

/** The encodings of a view that asks for groups: each group's count, and a notice that says what is grouped. */
export function withGroups(encodings: Encodings, { grouping, graph, views }: Context, spec: PreparedView): Encodings {
  if (spec.groupBy === undefined) return encodings;
  const noting = (notice: string) => ({ ...encodings, notices: [notice, ...encodings.notices] });
  if (!grouping) return noting(whyNoGroups(graph) ?? `No node here has “${spec.groupBy}”, so nothing is grouped.`);
  const { rows } = views.ofRows(spec);
  return {
    ...noting(`A number in brackets counts the members of a group by ${grouping.partition.title}.`),
    colour: unfiltered(encodings.colour),
    shape: unfiltered(encodings.shape),
    size: unfiltered(encodings.size),
    edgeColour: unfiltered(encodings.edgeColour, true),
    edgeWidth: unfiltered(encodings.edgeWidth, true),
    membersOf: (node) => (grouping.isGroup(node) ? grouping.membersOf(node, rows).length : undefined),
  };
}
