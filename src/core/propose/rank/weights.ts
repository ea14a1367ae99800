// The weights are fitted by bench/ranking/fit.js, on the tables that are listed beside it.
import FITTED from "./weights.json";

/** Each feature's name and its value, which is from 0 to 1 unless it says otherwise. */
export type Features = Record<string, number | boolean | undefined>;

/** One set for whether a column gives nodes, one for whether it is the main one, and one for a choice of columns. */
export type Weights = Record<"node" | "main" | "choice", Partial<Record<string, number>>>;

export const WEIGHTS: Weights = FITTED;

export const weighed = (features: Features, weights: Weights["node"]): number =>
  Object.entries(features).reduce((sum, [name, value]) => sum + Number(value ?? 0) * (weights[name] ?? 0), 0);
