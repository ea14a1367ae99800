// Products and comparisons of documents' vectors, in AssemblyScript with SIMD. Tables are passed by address. A dense
// matrix has WIDTH numbers in a row. A sparse one has u32 starts and items, and f32 weights.

const WIDTH: usize = 128;
const ROW: usize = 4 * WIDTH;
/** Vectors are compared as 16-bit whole numbers, eight at a time. */
const SHORT_ROW: usize = 2 * WIDTH;

function addScaled(to: usize, from: usize, weight: f32): void {
  const weights = f32x4.splat(weight);
  for (let at: usize = 0; at < ROW; at += 64) {
    const sum = to + at;
    const part = from + at;
    v128.store(sum, f32x4.add(v128.load(sum), f32x4.mul(weights, v128.load(part))));
    v128.store(sum, f32x4.add(v128.load(sum, 16), f32x4.mul(weights, v128.load(part, 16))), 16);
    v128.store(sum, f32x4.add(v128.load(sum, 32), f32x4.mul(weights, v128.load(part, 32))), 32);
    v128.store(sum, f32x4.add(v128.load(sum, 48), f32x4.mul(weights, v128.load(part, 48))), 48);
  }
}

/** Writes the product of one sparse row and a dense matrix. */
export function gather(row: u32, starts: usize, items: usize, weights: usize, dense: usize, product: usize): void {
  memory.fill(product, 0, ROW);
  for (let at = load<u32>(starts + 4 * row); at < load<u32>(starts + 4 * row, 4); at++)
    addScaled(product, dense + ROW * load<u32>(items + 4 * at), load<f32>(weights + 4 * at));
}

/** Adds the outer product of one sparse row and a vector to a dense matrix. */
export function scatter(row: u32, starts: usize, items: usize, weights: usize, dense: usize, vector: usize): void {
  for (let at = load<u32>(starts + 4 * row); at < load<u32>(starts + 4 * row, 4); at++)
    addScaled(dense + ROW * load<u32>(items + 4 * at), vector, load<f32>(weights + 4 * at));
}

/** Writes the dot product of each two columns. */
export function gram(dense: usize, count: u32, square: usize): void {
  memory.fill(square, 0, ROW * WIDTH);
  for (let row = dense; row < dense + ROW * count; row += ROW)
    for (let at: usize = 0; at < WIDTH; at++) addScaled(square + ROW * at, row, load<f32>(row + 4 * at));
}

export function multiply(dense: usize, count: u32, square: usize, product: usize): void {
  memory.fill(product, 0, ROW * count);
  for (let row: usize = 0; row < ROW * count; row += ROW)
    for (let at: usize = 0; at < WIDTH; at++)
      addScaled(product + row, square + ROW * at, load<f32>(dense + row + 4 * at));
}

function dot(vectors: usize, a: u32, b: u32): i32 {
  let sums = i32x4.splat(0);
  for (let at: usize = 0; at < SHORT_ROW; at += 64) {
    const x = vectors + SHORT_ROW * a + at;
    const y = vectors + SHORT_ROW * b + at;
    const some = i32x4.add(
      i32x4.dot_i16x8_s(v128.load(x), v128.load(y)),
      i32x4.dot_i16x8_s(v128.load(x, 16), v128.load(y, 16)),
    );
    const more = i32x4.add(
      i32x4.dot_i16x8_s(v128.load(x, 32), v128.load(y, 32)),
      i32x4.dot_i16x8_s(v128.load(x, 48), v128.load(y, 48)),
    );
    sums = i32x4.add(sums, i32x4.add(some, more));
  }
  return (
    i32x4.extract_lane(sums, 0) +
    i32x4.extract_lane(sums, 1) +
    i32x4.extract_lane(sums, 2) +
    i32x4.extract_lane(sums, 3)
  );
}

/** Moves to the front the members that are nearer than the average to `a`, as against `b`, and returns their number. */
export function split(vectors: usize, members: usize, count: u32, a: u32, b: u32, sides: usize): u32 {
  let sum: i64 = 0;
  for (let at: u32 = 0; at < count; at++) {
    const member = load<u32>(members + 4 * at);
    const side = dot(vectors, member, a) - dot(vectors, member, b);
    store<i32>(sides + 4 * at, side);
    sum += side;
  }
  const mean = i32(sum / i64(count));
  let nearer: u32 = 0;
  for (let at: u32 = 0; at < count; at++) {
    if (load<i32>(sides + 4 * at) <= mean) continue;
    const member = load<u32>(members + 4 * at);
    store<u32>(members + 4 * at, load<u32>(members + 4 * nearer));
    store<u32>(members + 4 * nearer++, member);
  }
  return nearer;
}

/** Puts a vector in its place in a list of `most`, which is sorted by score, unless it is there or scores too little. */
function offer(nearest: usize, scores: usize, most: u32, other: u32, score: i32): void {
  let at = 4 * (most - 1);
  if (score <= load<i32>(scores + at)) return;
  for (let known: u32 = 0; known < most; known++)
    if (load<u32>(nearest + 4 * known) === other && load<i32>(scores + 4 * known) > 0) return;
  for (; at > 0 && load<i32>(scores + at - 4) < score; at -= 4) {
    store<i32>(scores + at, load<i32>(scores + at - 4));
    store<u32>(nearest + at, load<u32>(nearest + at - 4));
  }
  store<i32>(scores + at, score);
  store<u32>(nearest + at, other);
}

/** Compares each two members, and offers each to the other's list. A place with the score 0 is empty. */
export function compareAll(vectors: usize, members: usize, count: u32, nearest: usize, scores: usize, most: u32): void {
  for (let first: u32 = 1; first < count; first++) {
    const a = load<u32>(members + 4 * first);
    for (let second: u32 = 0; second < first; second++) {
      const b = load<u32>(members + 4 * second);
      const score = dot(vectors, a, b);
      offer(nearest + 4 * most * a, scores + 4 * most * a, most, b, score);
      offer(nearest + 4 * most * b, scores + 4 * most * b, most, a, score);
    }
  }
}
