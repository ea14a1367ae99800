import type { Progress } from "../../util/files";
import type { Measuring } from "../../model/recipe";
import type { Network } from "./network";

export interface MeasureResult {
  /** One value for each node of the network. */
  values: Float64Array;
  /** Why the values are not exact, if they are not. */
  caveat?: string;
}

/** Work that other threads may take pieces of. See `shared-job.ts`. */
export interface Offer {
  name: string;
  input: unknown;
  /** Hands out the next piece, if there is one and `run` takes it. `run` resolves to undefined if its thread fails. */
  handOut(run: (piece: unknown) => Promise<unknown> | undefined): boolean;
}

/** Slow work, which pauses now and then to say what share of it is done, or to offer a part of it to other threads. */
export type Task<Result> = Generator<number | Partial<Progress> | Offer, Result>;

export const isOffer = (step: number | Partial<Progress> | Offer): step is Offer =>
  typeof step !== "number" && "handOut" in step;

export interface Measure {
  name: string;
  /** A plain description, with the technical term in brackets. */
  title: string;
  /** A sentence that explains it to the user. */
  tells: string;
  /** Its values name groups, from 1 for the largest. */
  isGrouping?: boolean;
  /** Options that override the user's. */
  fixedOptions?: Measuring;
  run(network: Network, options: Measuring): MeasureResult | Task<MeasureResult>;
}

/** Renumbers groups from 1 for the largest. Of equal ones, that with the earliest node comes first. */
export function numberedBySize(groups: ArrayLike<number>): Float64Array {
  const sizes = new Map<number, number>();
  for (let node = 0; node < groups.length; node++) sizes.set(groups[node], (sizes.get(groups[node]) ?? 0) + 1);
  const numbers = new Map([...sizes].sort((a, b) => b[1] - a[1]).map(([group], at) => [group, at + 1]));
  return Float64Array.from(groups, (group) => numbers.get(group)!);
}

/** Runs a task as a named phase of a larger one. */
export function* during<Result>(stage: string, work: Task<Result>): Task<Result> {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
    yield isOffer(value) ? value : { ...(typeof value === "number" ? { fraction: value } : value), stage };
  }
}
