// Counts the keywords that some documents hold: one row of AᵀA. It is little but look-ups, and JavaScript checks the bounds of each.
// Tables are passed by address, and hold u32. Each document's keywords are in rising order.

/** How many documents ahead to prefetch, so that the waits for memory overlap. */
const AHEAD: usize = 6;

/** Written to, or the compiler would drop the early loads. */
export let fetched: u32 = 0;

/** Returns the previous count. */
function add(together: usize, keyword: u32): u32 {
  const before = load<u32>(together + 4 * keyword);
  store<u32>(together + 4 * keyword, before + 1);
  return before;
}

/** Adds each keyword under `below` to `together`. With `listsTouched`, it lists those that were 0 there, and returns how many. */
export function count(
  documentCount: usize,
  below: u32,
  listsTouched: bool,
  starts: usize,
  items: usize,
  documents: usize,
  together: usize,
  touched: usize,
): usize {
  let touchedCount: usize = 0;
  let early: u32 = 0;
  for (let place: usize = 0; place < documentCount; place++) {
    const later = items + 4 * load<u32>(starts + 4 * load<u32>(documents + 4 * min(place + AHEAD, documentCount - 1)));
    early ^= load<u32>(later) ^ load<u32>(later, 64);
    const bounds = starts + 4 * load<u32>(documents + 4 * place);
    let at = items + 4 * load<u32>(bounds);
    const end = items + 4 * load<u32>(bounds, 4);
    for (; !listsTouched && at + 16 <= end && load<u32>(at, 12) < below; at += 16) {
      add(together, load<u32>(at));
      add(together, load<u32>(at, 4));
      add(together, load<u32>(at, 8));
      add(together, load<u32>(at, 12));
    }
    for (; at < end && load<u32>(at) < below; at += 4) {
      store<u32>(touched + 4 * touchedCount, load<u32>(at));
      touchedCount += usize(add(together, load<u32>(at)) === 0);
    }
  }
  fetched = early;
  return touchedCount;
}

/** Empties `together`, and keeps the keywords that it held `least` times or more, with their counts. Returns how many. */
export function takeFrequent(
  keywordCount: usize,
  isTouchedListed: bool,
  least: u32,
  together: usize,
  touched: usize,
  counts: usize,
): usize {
  let kept: usize = 0;
  for (let place: usize = 0; place < keywordCount; place++) {
    const keyword = isTouchedListed ? load<u32>(touched + 4 * place) : u32(place);
    const both = load<u32>(together + 4 * keyword);
    store<u32>(together + 4 * keyword, 0);
    store<u32>(touched + 4 * kept, keyword);
    store<u32>(counts + 4 * kept, both);
    kept += usize(both >= least);
  }
  return kept;
}
