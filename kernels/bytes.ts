// Byte helpers for the kernels that read text. Each may load up to sixteen bytes past the end of its input.

/** Eight bytes, with zeros for those at `end` and after. */
export function wordAt(at: usize, end: usize): u64 {
  const word = load<u64>(at);
  return end - at >= 8 ? word : word & ((u64(1) << (8 * u64(end - at))) - 1);
}

/** Mixes eight more bytes into a hash. */
export function mixHash(hash: u64, word: u64): u64 {
  const mixed = (hash ^ word) * 0x2545f491_4f6cdd1d;
  return (mixed ^ (mixed >> 32)) * 0x2545f491_4f6cdd1d;
}

function areWithin(bytes: v128, first: i8, count: i8): v128 {
  return i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(first)), i8x16.splat(count));
}

/** A bit for each of sixteen bytes that is one of a to z, or is past ASCII. */
export function letterBits(at: usize): i32 {
  const bytes = v128.load(at);
  return i8x16.bitmask(v128.or(bytes, areWithin(bytes, 0x61, 26)));
}

export function digitBits(at: usize): i32 {
  return i8x16.bitmask(areWithin(v128.load(at), 0x30, 10));
}

/** Lower-cases only A to Z. */
export function lowerCase(start: usize, end: usize): void {
  for (let at = start; at < end; at += 16) {
    const bytes = v128.load(at);
    v128.store(at, v128.or(bytes, v128.and(areWithin(bytes, 0x41, 26), i8x16.splat(0x20))));
  }
}
