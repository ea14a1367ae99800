// A round of the map's layout, in AssemblyScript: each node is pulled toward a few of its neighbours, and pushed from
// random nodes, four at a time with SIMD. Tables are passed by address. `places` are pairs of f32, `pulls` f32, the rest u32.

/** Limits the neighbours that pull on a node, so that a hub costs no more than a few leaves. */
const MOST_PULLS: u32 = 5;

let state: u32 = 1;

/** A random number below `count`, by Marsaglia's xorshift. */
function randomBelow(count: u32): u32 {
  state ^= state << 13;
  state ^= state >> 17;
  state ^= state << 5;
  return u32((u64(state) * u64(count)) >> 32);
}

function twoPlaces(places: usize, count: u32): v128 {
  return v128.load64_lane(places + 8 * randomBelow(count), v128.load64_zero(places + 8 * randomBelow(count)), 1);
}

function sum(four: v128): f32 {
  return (
    f32x4.extract_lane(four, 0) +
    f32x4.extract_lane(four, 1) +
    (f32x4.extract_lane(four, 2) + f32x4.extract_lane(four, 3))
  );
}

/** Moves the nodes from `first` up to `end`, which are one component. */
export function descend(
  first: u32,
  end: u32,
  pull: f32,
  push: f32,
  places: usize,
  starts: usize,
  neighbours: usize,
  pulls: usize,
): void {
  const own = places + 8 * first;
  const ones = f32x4.splat(1);
  const softness = f32x4.splat(0.25);
  for (let node = first; node < end; node++) {
    let x = load<f32>(places + 8 * node);
    let y = load<f32>(places + 8 * node, 4);
    const start = load<u32>(starts + 4 * node);
    const degree = load<u32>(starts + 4 * node, 4) - start;
    for (let turn: u32 = 0; turn < min(degree, MOST_PULLS); turn++) {
      const arc = start + (degree > MOST_PULLS ? randomBelow(degree) : turn);
      const other = places + 8 * load<u32>(neighbours + 4 * arc);
      const dx = load<f32>(other) - x;
      const dy = load<f32>(other, 4) - y;
      const share = min<f32>(0.5, (pull * load<f32>(pulls + 4 * arc)) / (1 + dx * dx + dy * dy));
      store<f32>(other, load<f32>(other) - share * dx);
      store<f32>(other, load<f32>(other, 4) - share * dy, 4);
      x += share * dx;
      y += share * dy;

      const some = twoPlaces(own, end - first);
      const more = twoPlaces(own, end - first);
      const xs = f32x4.sub(f32x4.splat(x), v128.shuffle<f32>(some, more, 0, 2, 4, 6));
      const ys = f32x4.sub(f32x4.splat(y), v128.shuffle<f32>(some, more, 1, 3, 5, 7));
      const squares = f32x4.add(f32x4.mul(xs, xs), f32x4.mul(ys, ys));
      const forces = f32x4.div(f32x4.splat(push), f32x4.mul(f32x4.add(squares, softness), f32x4.add(squares, ones)));
      x += sum(f32x4.mul(xs, forces));
      y += sum(f32x4.mul(ys, forces));
    }
    store<f32>(places + 8 * node, x);
    store<f32>(places + 8 * node, y, 4);
  }
}
