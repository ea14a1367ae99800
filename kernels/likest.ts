// One node's most similar nodes, in AssemblyScript: it is all look-ups, and JavaScript checks each.
// Tables are passed by address. Weights and `cosines` are f32, the others u32. `cosines` are 0 between calls.

/** Writes the `most` best to `found` and `foundCosines`, best first, and returns how many there are. */
export function findLikest(
  node: u32,
  most: u32,
  starts: usize,
  items: usize,
  weights: usize,
  holderStarts: usize,
  holders: usize,
  holderWeights: usize,
  cosines: usize,
  touched: usize,
  found: usize,
  foundCosines: usize,
): u32 {
  let touchedCount: u32 = 0;
  for (let at = load<u32>(starts + 4 * node); at < load<u32>(starts + 4 * node, 4); at++) {
    const item = load<u32>(items + 4 * at);
    const weight = load<f32>(weights + 4 * at);
    const end = 4 * load<u32>(holderStarts + 4 * item, 4);
    // It is unpredictable whether a node is met for the first time, so each is written, then kept or dropped without a branch.
    for (let place = 4 * load<u32>(holderStarts + 4 * item); place < end; place += 4) {
      const other = load<u32>(holders + place);
      const known = load<u32>(cosines + 4 * other);
      store<u32>(touched + 4 * touchedCount, other);
      touchedCount += u32(known === 0);
      store<f32>(cosines + 4 * other, reinterpret<f32>(known) + weight * load<f32>(holderWeights + place));
    }
  }
  if (touchedCount === 0) return 0;

  store<f32>(cosines + 4 * node, 0);
  let count: u32 = 0;
  let least: f32 = 0;
  // Starting each search at another place keeps many equal nodes from all choosing the same few.
  for (let turn: u32 = 0, at = (node * 7919) % touchedCount; turn < touchedCount; turn++) {
    const other = load<u32>(touched + 4 * at);
    const cosine = load<f32>(cosines + 4 * other);
    store<f32>(cosines + 4 * other, 0);
    if (++at === touchedCount) at = 0;
    if (cosine <= least) continue;
    let place = count < most ? count++ : count - 1;
    for (; place > 0 && load<f32>(foundCosines + 4 * (place - 1)) < cosine; place--) {
      store<f32>(foundCosines + 4 * place, load<f32>(foundCosines + 4 * (place - 1)));
      store<u32>(found + 4 * place, load<u32>(found + 4 * (place - 1)));
    }
    store<f32>(foundCosines + 4 * place, cosine);
    store<u32>(found + 4 * place, other);
    if (count === most) least = load<f32>(foundCosines + 4 * (most - 1));
  }
  return count;
}
