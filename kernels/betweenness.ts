// One source of Brandes' algorithm on an unweighted graph, in AssemblyScript: it is all look-ups, and JavaScript checks each.
// Tables are passed by address. `totals`, `paths` and `shares` are f64, the others u32. `levels` are 0 between calls.

/** Adds `factor` times each node's dependency on `source` to its total. */
export function addDependencies(
  source: u32,
  factor: f64,
  starts: usize,
  neighbours: usize,
  totals: usize,
  paths: usize,
  shares: usize,
  levels: usize,
  queue: usize,
  onward: usize,
  onwardEnds: usize,
): void {
  store<u32>(queue, source);
  store<u32>(levels + 4 * source, 1);
  store<f64>(paths + 8 * source, 1);
  store<u32>(onwardEnds, onward);
  let reached: usize = 1;
  let last = onward;
  for (let next: usize = 0; next < reached; next++) {
    const node = load<u32>(queue + 4 * next);
    const level = load<u32>(levels + 4 * node) + 1;
    const first = last;
    const end = neighbours + 4 * load<u32>(starts + 4 * node + 4);
    // It is unpredictable whether an arc is on a shortest path, so each is written, then kept or dropped without a branch.
    for (let at = neighbours + 4 * load<u32>(starts + 4 * node); at < end; at += 4) {
      const other = load<u32>(at);
      const known = load<u32>(levels + 4 * other);
      store<u32>(last, other);
      last += 4 * usize(known - 1 >= level - 1);
    }
    const own = load<f64>(paths + 8 * node);
    for (let at = first; at < last; at += 4) {
      const other = load<u32>(at);
      store<u32>(queue + 4 * reached, other);
      reached += usize(load<u32>(levels + 4 * other) === 0);
      store<u32>(levels + 4 * other, level);
      store<f64>(paths + 8 * other, load<f64>(paths + 8 * other) + own);
    }
    store<u32>(onwardEnds + 4 * next + 4, last);
  }

  while (reached-- > 0) {
    const node = load<u32>(queue + 4 * reached);
    let sum: f64 = 0;
    const end = load<u32>(onwardEnds + 4 * reached + 4);
    for (let at = load<u32>(onwardEnds + 4 * reached); at < end; at += 4) sum += load<f64>(shares + 8 * load<u32>(at));
    const own = load<f64>(paths + 8 * node);
    store<f64>(shares + 8 * node, 1 / own + sum);
    if (reached > 0) store<f64>(totals + 8 * node, load<f64>(totals + 8 * node) + factor * own * sum);
    store<u32>(levels + 4 * node, 0);
    store<f64>(paths + 8 * node, 0);
  }
}
