// A box blur, in AssemblyScript: a map takes hundreds of them, each over before JavaScript has warmed to it.
// Tables are passed by address. Grids are f32, row by row, and count as 0 beyond their edges.

function blurAcross(from: usize, to: usize, columns: i32, reach: i32, share: f64): void {
  let sum: f64 = 0;
  for (let at = 0; at < min(reach, columns); at++) sum += load<f32>(from + 4 * at);
  for (let at = 0; at < columns; at++) {
    const entering: f64 = at + reach < columns ? load<f32>(from + 4 * (at + reach)) : 0;
    const leaving: f64 = at > reach ? load<f32>(from + 4 * (at - reach - 1)) : 0;
    sum += entering - leaving;
    store<f32>(to + 4 * at, f32(sum * share));
  }
}

/** Moves every column's window down by a row, two columns at a time. It may write one value past the row's end. */
function slideDown(entering: usize, leaving: usize, sums: usize, to: usize, columns: i32, share: f64): void {
  for (let at = 0; at < 4 * columns; at += 8) {
    const change = f64x2.sub(
      f64x2.promote_low_f32x4(v128.load64_zero(entering + at)),
      f64x2.promote_low_f32x4(v128.load64_zero(leaving + at)),
    );
    const sum = f64x2.add(v128.load(sums + 2 * at), change);
    v128.store(sums + 2 * at, sum);
    v128.store64_lane(to + at, f32x4.demote_f64x2_zero(f64x2.mul(sum, f64x2.splat(share))), 0);
  }
}

/** Blurs `values` in place. `spare` is as large, `zeros` is an empty row, and `sums` a row of f64. */
export function blur(
  columns: i32,
  rows: i32,
  reach: i32,
  values: usize,
  spare: usize,
  zeros: usize,
  sums: usize,
): void {
  const share = 1 / f64(2 * reach + 1);
  const stride = 4 * columns;
  for (let row = 0; row < rows; row++) blurAcross(values + row * stride, spare + row * stride, columns, reach, share);
  memory.fill(sums, 0, 2 * stride);
  for (let row = -reach; row < rows; row++) {
    const entering = row + reach < rows ? spare + (row + reach) * stride : zeros;
    const leaving = row > reach ? spare + (row - reach - 1) * stride : zeros;
    slideDown(entering, leaving, sums, values + max(row, 0) * stride, columns, share);
  }
}
