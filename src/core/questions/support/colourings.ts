import { best, total } from "../../util/arrays";
import { memoised } from "../../util/memo";
import type { Picture } from "../../model/picture";
import type { Style, ViewSpec } from "../../model/recipe";
import { colourByGroup } from "../../query/colouring";
import { communities } from "../../query/communities";
import { sourcesOfNodes } from "../../query/origins";
import type { View } from "../../query/view";
import { colourByPeriod } from "./periods";
import type { Context } from "./context";

/** Past this, Louvain takes many seconds, so it is given only the drawn nodes, with every edge between them. */
const MOST_LOUVAIN_EDGES = 100_000;

const communitiesOf = memoised((view: View) => communities(view));

type Colouring = (picture: Picture, context: Context, spec: ViewSpec) => Picture;

/** What nodes can be coloured by, other than their type. */
export const COLOURINGS: Record<NonNullable<Style["colourBy"]>, Colouring> = {
  period: colourByPeriod,

  source(picture, { views, built }, spec) {
    const sources = sourcesOfNodes(built.dataset);
    return colourByGroup(
      picture,
      Array.from(views.drawing(spec).chosen.nodes, (node) => sources[node].join(" + ")),
      (names) => names,
    );
  },

  community(picture, { views }, spec) {
    const { view, chosen } = views.drawing(spec);
    const found =
      total(view.edges) > MOST_LOUVAIN_EDGES
        ? communities(view, (node) => chosen.nodes.has(node))
        : communitiesOf(view);
    const leaderOf = (members: number[]) => picture.nodes[best(members, (at) => picture.nodes[at].radius)!];
    return colourByGroup(
      picture,
      Array.from(chosen.nodes, (node) => found.get(node)),
      (_, members) => `With ${leaderOf(members).label}`,
    );
  },
};
