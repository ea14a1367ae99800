import { listed } from "../../util/wording";
import { isGroupKey } from "../graph";
import { defineFilter } from "./define";
import { FRESH_PICTURE } from "./picture";

/** The fields of other filters that can name a group. */
interface Naming {
  around?: string[];
  picked?: string[];
  hidden?: string[];
  paths?: [string, string];
  topic?: string;
  upstream?: string;
  downstream?: string;
  expanded?: { node: string; count: number }[];
}

/** A filter that named a group which has gone would leave nothing to see. */
export function withoutNodes(view: Naming, hasGone: (key: string) => boolean): Naming {
  const left = (keys: string[] = []) => keys.filter((key) => !hasGone(key));
  return {
    around: left(view.around),
    hidden: left(view.hidden),
    expanded: (view.expanded ?? []).filter(({ node }) => !hasGone(node)),
    picked: left(view.picked).length > 0 ? left(view.picked) : undefined,
    paths: view.paths?.some(hasGone) ? undefined : view.paths,
    topic: view.topic !== undefined && hasGone(view.topic) ? undefined : view.topic,
    upstream: view.upstream !== undefined && hasGone(view.upstream) ? undefined : view.upstream,
    downstream: view.downstream !== undefined && hasGone(view.downstream) ? undefined : view.downstream,
  };
}

/** The change that groups the nodes by another attribute, or by none. */
export const regrouped = (view: Naming & { groupBy?: string }, groupBy: string | undefined, groupTitle?: string) =>
  groupBy === view.groupBy
    ? {}
    : { ...withoutNodes(view, isGroupKey), ...FRESH_PICTURE, groupBy, groupTitle, openGroups: undefined };

/** Collapses the nodes that share a value into one. The engine then answers from the graph of the groups. */
export const groups = defineFilter({
  fields: (z) => ({ groupBy: z.name.optional(), groupTitle: z.name.optional() }),
  options: (z) => ({
    groupBy: z.text("collapse the nodes that share a value of this attribute, or a community, into one", "attribute"),
  }),
  stage: "nodes",
  off: { groupBy: undefined, groupTitle: undefined },
  chips: (view) => [{ label: `Grouped by ${view.groupTitle ?? view.groupBy}`, off: regrouped(view, undefined) }],
  fromOptions: ({ groupBy }) => ({ groupBy: groupBy?.trim() || undefined }),
});

/** The labels of the groups that are shown as their members. The rest of the picture stays where it is. */
export const openGroups = defineFilter({
  fields: (z) => ({ openGroups: z.array(z.name).optional() }),
  options: (z) => ({
    openGroup: z
      .array(z.string())
      .describe("with --group-by: show this group's members in its place; repeated for each")
      .optional()
      .meta({ value: "group" }),
  }),
  stage: "drawing",
  off: { openGroups: undefined },
  chips: ({ openGroups = [] }) => [openGroups.length > 0 && { label: `${listed(openGroups, { most: 3 })} opened` }],
  fromOptions: ({ openGroup }) => ({ openGroups: openGroup }),
});
