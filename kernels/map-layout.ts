// A round of the map's layout, in AssemblyScript. At each turn, a node is pulled toward a neighbour and pushed from four
// random nodes, with SIMD. Tables are passed by address. `places` are pairs of f32, and `pulls` f32. `turns` are triples
// of u32: a node, and the first and the count of the arcs that may pull it.

/** The state of four random generators, and of a fifth. */
let states = i32x4(0x1b873593, 0x2545f491, 0x4f6cdd1d, 0x6c078965);
let state: u32 = 1;

/** Scales a random u32 to a number below `count`. */
function below(random: u32, count: u32): u32 {
  return u32((u64(random) * u64(count)) >> 32);
}

function twoPlaces(places: usize, count: u32, first: u32, second: u32): v128 {
  return v128.load64_lane(places + 8 * below(second, count), v128.load64_zero(places + 8 * below(first, count)), 1);
}

function sum(four: v128): f32 {
  return (
    f32x4.extract_lane(four, 0) +
    f32x4.extract_lane(four, 1) +
    (f32x4.extract_lane(four, 2) + f32x4.extract_lane(four, 3))
  );
}

/** Takes the turns of one component, whose `count` nodes start at `first`. */
export function descend(
  first: u32,
  count: u32,
  firstTurn: u32,
  endTurn: u32,
  pull: f32,
  push: f32,
  places: usize,
  turns: usize,
  neighbours: usize,
  pulls: usize,
): void {
  const own = places + 8 * first;
  const ones = f32x4.splat(1);
  const softness = f32x4.splat(0.25);
  let four = states;
  let one = state;
  for (let turn = turns + 12 * firstTurn, end = turns + 12 * endTurn; turn < end; turn += 12) {
    // These are Marsaglia's xorshift and a linear congruential generator.
    four = v128.xor(four, i32x4.shl(four, 13));
    four = v128.xor(four, i32x4.shr_u(four, 17));
    four = v128.xor(four, i32x4.shl(four, 5));
    one = one * 1664525 + 1013904223;

    const node = places + 8 * load<u32>(turn);
    const arc = load<u32>(turn, 4) + below(one, load<u32>(turn, 8));
    const other = places + 8 * load<u32>(neighbours + 4 * arc);
    const dx = load<f32>(other) - load<f32>(node);
    const dy = load<f32>(other, 4) - load<f32>(node, 4);
    const wanted = (pull * load<f32>(pulls + 4 * arc)) / (1 + dx * dx + dy * dy);
    const share = f32x4.extract_lane(f32x4.pmin(f32x4.splat(wanted), f32x4.splat(0.5)), 0);
    store<f32>(other, load<f32>(other) - share * dx);
    store<f32>(other, load<f32>(other, 4) - share * dy, 4);
    const x = load<f32>(node) + share * dx;
    const y = load<f32>(node, 4) + share * dy;

    const some = twoPlaces(own, count, i32x4.extract_lane(four, 0), i32x4.extract_lane(four, 1));
    const more = twoPlaces(own, count, i32x4.extract_lane(four, 2), i32x4.extract_lane(four, 3));
    const xs = f32x4.sub(f32x4.splat(x), v128.shuffle<f32>(some, more, 0, 2, 4, 6));
    const ys = f32x4.sub(f32x4.splat(y), v128.shuffle<f32>(some, more, 1, 3, 5, 7));
    const squares = f32x4.add(f32x4.mul(xs, xs), f32x4.mul(ys, ys));
    const forces = f32x4.div(f32x4.splat(push), f32x4.mul(f32x4.add(squares, softness), f32x4.add(squares, ones)));
    store<f32>(node, x + sum(f32x4.mul(xs, forces)));
    store<f32>(node, y + sum(f32x4.mul(ys, forces)), 4);
  }
  states = four;
  state = one;
}
