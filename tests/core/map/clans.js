import { seededRandom } from "../../../src/core/util/random";
import { csvOf } from "../support";

const CLANS = ["ash", "elm", "oak", "yew"];

export const edgeList = (pairs) => csvOf([["Source", "Target"], ...pairs]);

/** Four clans of 60 that keep mostly to themselves, and two pairs apart from all. */
export function clanPairs(random = seededRandom(5)) {
  const below = (count) => Math.floor(random() * count);
  return [
    ...Array.from({ length: 1200 }, (_, at) => [
      `${CLANS[at % 4]} ${(at >> 2) % 60}`,
      `${CLANS[at % 25 ? at % 4 : below(4)]} ${below(60)}`,
    ]),
    ["lone a", "lone b"],
    ["lone c", "lone d"],
  ];
}
