// The edges of a small map that are drawn from afar.
import { indices } from "../util/arrays";
import { styleAt, styled, type Links } from "../model/scene";
import { NEUTRAL } from "../model/style";

const BUDGET = { perNode: 4, most: 1000 };
const WIDTH = { least: 0.7, most: 2.6, steps: 5 };
const BEND = 0.14;

/** Marks the strongest edges, widens them by weight and tints those within a colour. Gives them with their number. */
export function withStrongest(links: Links, nodeCount: number, colourOf: (node: number) => string): [Links, number] {
  const { source, target, weight } = links;
  const tintOf = (edge: number) => {
    const colour = colourOf(source[edge]);
    return colour === colourOf(target[edge]) && colour !== NEUTRAL ? colour : undefined;
  };
  // The most important nodes come first, so equal weights go to the edges of hubs.
  const order = indices(source.length).sort(
    (a, b) => weight[b] - weight[a] || source[a] + target[a] - source[b] - target[b] || a - b,
  );
  const count = Math.min(order.length, BUDGET.perNode * nodeCount, BUDGET.most);
  // Each node's strongest edge is taken first, so that none looks alone.
  const [strong, joined] = [new Set<number>(), new Set<number>()];
  for (const edge of order) {
    if (strong.size < count && !(joined.has(source[edge]) && joined.has(target[edge]))) strong.add(edge);
    joined.add(source[edge]).add(target[edge]);
  }
  for (const edge of order) if (strong.size < count) strong.add(edge);

  const [most, least] = [weight[order[0]], weight[order[count - 1]]];
  const styles = styled(source.length, (edge) => {
    const [plain, tint] = [styleAt(links, edge), tintOf(edge)];
    if (!strong.has(edge)) return { ...plain, tint, bend: BEND, width: WIDTH.least, opacity: 0.15 };
    const share = most > least ? Math.max(0, weight[edge] - least) / (most - least) : 0.2;
    const width = WIDTH.least + ((WIDTH.most - WIDTH.least) * Math.round(WIDTH.steps * share)) / WIDTH.steps;
    return { ...plain, tint, bend: BEND, width, opacity: tint ? 0.4 : 0.28, isAlwaysDrawn: true };
  });
  return [{ ...links, ...styles }, count];
}
