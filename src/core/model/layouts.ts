/** Each has a file in `core/layouts`. They stand in the order of the page's switch. */
export const LAYOUT_TITLES = {
  map: "Map",
  "close-up": "Close-up",
  places: "Places",
  tree: "Tree",
  timeline: "Timeline",
  flows: "Flows",
};

export type LayoutName = keyof typeof LAYOUT_TITLES;

export const LAYOUT_NAMES = Object.keys(LAYOUT_TITLES) as LayoutName[];

/** The parts of a recipe that decide its layout. */
interface LayoutChoice {
  style: { layout?: LayoutName };
  view: { links?: { drawn?: boolean } } & Partial<Record<"groupBy" | "matches" | "paths" | "topic" | "map", unknown>>;
}

/** An answer that is drawn, such as a path or the links, needs the close-up. So do groups, which have no place on the map. */
export const layoutOf = ({ style, view }: LayoutChoice): LayoutName =>
  view.links?.drawn ||
  (view.groupBy !== undefined && style.layout === "map") ||
  (view.matches ?? view.paths ?? view.topic ?? view.map) !== undefined
    ? "close-up"
    : (style.layout ?? "close-up");

export const showsMap = (recipe: LayoutChoice): boolean => layoutOf(recipe) === "map";
