/** For an edge as it is seen from the node before it. */
export const ARROWS = { out: "→", in: "←", none: "–" };
