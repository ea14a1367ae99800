// A round of the GraphFrames rank, in AssemblyScript: it is little but look-ups, and JavaScript checks the bounds of each.
// Tables are passed by address. Ranks and shares are f64, the others u32.

function shareAt(shares: usize, giverAt: usize): f64 {
  return load<f64>(shares + 8 * load<u32>(giverAt));
}

/** Sums the shares of some in-neighbours, four at a time, so that one addition need not wait for the last. */
function received(shares: usize, start: usize, end: usize): f64 {
  let sum: f64 = 0;
  let at = start;
  for (; at + 16 <= end; at += 16)
    sum += shareAt(shares, at) + shareAt(shares, at + 4) + (shareAt(shares, at + 8) + shareAt(shares, at + 12));
  for (; at < end; at += 4) sum += shareAt(shares, at);
  return sum;
}

/** Each node divides its rank among its edges, and each target adds up its shares. `starts` is indexed like `takers`. */
export function passOn(
  nodeCount: usize,
  takerCount: usize,
  reset: f64,
  ranks: usize,
  shares: usize,
  outDegrees: usize,
  takers: usize,
  starts: usize,
  givers: usize,
): void {
  for (let node: usize = 0; node < nodeCount; node++)
    store<f64>(shares + 8 * node, load<f64>(ranks + 8 * node) / f64(load<u32>(outDegrees + 4 * node)));
  for (let place: usize = 0; place < takerCount; place++) {
    const node = load<u32>(takers + 4 * place);
    const start = givers + 4 * load<u32>(starts + 4 * place);
    const end = givers + 4 * load<u32>(starts + 4 * place + 4);
    store<f64>(ranks + 8 * node, reset + (1 - reset) * received(shares, start, end));
  }
}
