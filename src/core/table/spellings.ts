import { best, groupBy } from "../util/arrays";

const isInCapitals = (text: string) => !/\p{Ll}/u.test(text) && /\S{6}| /.test(text);

/** Picks the best spelling: one with lower-case letters, then one with accents, then the commonest. */
export function bestSpelling(spellings: readonly string[]): string {
  const scoreOf = ([text, { length }]: [string, string[]]) =>
    2 * Number(!isInCapitals(text)) +
    Number(/\P{ASCII}/u.test(text) && !text.includes("\ufffd")) +
    length / (spellings.length + 1);
  return best(
    groupBy(spellings, (text) => text),
    scoreOf,
  )![0];
}

/** Picks the commonest spelling, and the shortest of equals. One all in capitals is a last resort. */
export const commonestSpelling = (spellings: readonly string[]): string =>
  best(
    groupBy(spellings, (text) => text),
    ([text, { length }]) => (isInCapitals(text) ? 0 : spellings.length) + length + 1 / (1 + text.length),
  )![0];

/** The same choice as a score, for a spelling whose uses are counted already. */
export const spellingScore = (text: string, uses: number): number => Number(!isInCapitals(text)) + uses / (uses + 1);

/** Joins things into groups by the keys that they share. */
export class Groups {
  private leaders = new Map<string, string>();

  leaderOf(key: string): string {
    let leader = key;
    for (let next; (next = this.leaders.get(leader)) !== undefined;) leader = next;
    if (leader !== key) this.leaders.set(key, leader);
    return leader;
  }

  join(a: string, b: string): void {
    const [first, second] = [this.leaderOf(a), this.leaderOf(b)];
    if (first !== second) this.leaders.set(second, first);
  }
}
