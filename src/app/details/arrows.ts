/** The arrow for an edge, by its direction from the previous node. */
export const ARROWS = { out: "→", in: "←", none: "–" };
