import { writeFileSync } from "node:fs";
import { join } from "node:path";

export function randomFrom(seed) {
  return (count) => (seed = (seed * 48_271) % 2_147_483_647) % count;
}

/** Five edges for each node, nine in ten of them within a group of 500. */
export function groupedNetwork(scratch, nodes) {
  const below = randomFrom(1);
  const edges = Array.from({ length: 5 * nodes }, (_, at) => {
    const node = at % nodes;
    return `n${node},n${below(10) > 0 ? node - (node % 500) + below(500) : below(nodes)}`;
  });
  const path = join(scratch, `${nodes}.csv`);
  writeFileSync(path, `Source,Target\n${edges.join("\n")}\n`);
  return path;
}
