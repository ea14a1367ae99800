// Skip-gram with negative sampling (Mikolov and others, 2013), in AssemblyScript. One set of negatives serves a whole
// window (Ji and others, 2016), so six output vectors stay in the cache and each input vector is read once for all six.

const DIMENSIONS: usize = 100;
const ROW_BYTES: usize = DIMENSIONS * 4;
const WINDOW: u32 = 5;
const SIGMOID_STEPS: f32 = 1024;
const SIGMOID_REACH: f32 = 6;

let inputs: usize = 0;
let outputs: usize = 0;
let negatives: usize = 0;
let negativeMask: u32 = 0;
let sigmoid: usize = 0;
let state: u32 = 1;

/** Takes the addresses of the tables, which the caller lays out and fills. */
export function start(
  inputsAt: usize,
  outputsAt: usize,
  negativesAt: usize,
  negativeCount: u32,
  sigmoidAt: usize,
  seed: u32,
): void {
  inputs = inputsAt;
  outputs = outputsAt;
  negatives = negativesAt;
  negativeMask = negativeCount - 1;
  sigmoid = sigmoidAt;
  state = seed | 1;
}

/** Marsaglia's xorshift. */
function random(): u32 {
  state ^= state << 13;
  state ^= state >>> 17;
  state ^= state << 5;
  return state;
}

function negative(): usize {
  return outputs + load<usize>(negatives + ((random() >>> 4) & negativeMask) * 4) * ROW_BYTES;
}

/** The step for one output, in all four lanes, from the lanes of its dot product. */
function gradient(lanes: v128, label: f32, rate: f32): v128 {
  const dot =
    f32x4.extract_lane(lanes, 0) +
    f32x4.extract_lane(lanes, 1) +
    f32x4.extract_lane(lanes, 2) +
    f32x4.extract_lane(lanes, 3);
  if (!(abs<f32>(dot) < SIGMOID_REACH)) return f32x4.splat(0);
  const step = u32((dot + SIGMOID_REACH) * (SIGMOID_STEPS / (2 * SIGMOID_REACH)));
  return f32x4.splat((label - load<f32>(sigmoid + step * 4)) * rate);
}

function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

/** Moves four lanes of an output, and returns the input's lanes moved by that output as it was. */
function exchange(output: usize, step: v128, input: v128, moved: v128): v128 {
  const before = v128.load(output);
  v128.store(output, addProduct(before, step, input));
  return addProduct(moved, step, before);
}

/** Trains on one paragraph: `length` word numbers at the address `words`. */
export function train(words: usize, length: u32, rate: f32): void {
  for (let centre: u32 = 0; centre < length; centre++) {
    const target = outputs + load<usize>(words + centre * 4) * ROW_BYTES;
    const n1 = negative();
    const n2 = negative();
    const n3 = negative();
    const n4 = negative();
    const n5 = negative();
    const reach: u32 = 1 + ((random() >>> 8) % WINDOW);
    const end = min<u32>(length, centre + reach + 1);
    for (let other = centre > reach ? centre - reach : 0; other < end; other++) {
      if (other === centre) continue;
      const input = inputs + load<usize>(words + other * 4) * ROW_BYTES;
      let d0 = f32x4.splat(0);
      let d1 = d0;
      let d2 = d0;
      let d3 = d0;
      let d4 = d0;
      let d5 = d0;
      for (let at: usize = 0; at < ROW_BYTES; at += 16) {
        const lanes = v128.load(input + at);
        d0 = addProduct(d0, lanes, v128.load(target + at));
        d1 = addProduct(d1, lanes, v128.load(n1 + at));
        d2 = addProduct(d2, lanes, v128.load(n2 + at));
        d3 = addProduct(d3, lanes, v128.load(n3 + at));
        d4 = addProduct(d4, lanes, v128.load(n4 + at));
        d5 = addProduct(d5, lanes, v128.load(n5 + at));
      }
      // A negative that happens to be the target takes no step.
      d0 = gradient(d0, 1, rate);
      d1 = gradient(d1, 0, n1 === target ? 0 : rate);
      d2 = gradient(d2, 0, n2 === target ? 0 : rate);
      d3 = gradient(d3, 0, n3 === target ? 0 : rate);
      d4 = gradient(d4, 0, n4 === target ? 0 : rate);
      d5 = gradient(d5, 0, n5 === target ? 0 : rate);
      for (let at: usize = 0; at < ROW_BYTES; at += 16) {
        const lanes = v128.load(input + at);
        let moved = exchange(target + at, d0, lanes, lanes);
        moved = exchange(n1 + at, d1, lanes, moved);
        moved = exchange(n2 + at, d2, lanes, moved);
        moved = exchange(n3 + at, d3, lanes, moved);
        moved = exchange(n4 + at, d4, lanes, moved);
        v128.store(input + at, exchange(n5 + at, d5, lanes, moved));
      }
    }
  }
}
