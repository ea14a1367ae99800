import type { Merge, ProseRule } from "../model/recipe";
import type { PresetOptions } from "./presets/apply";
import type { Vectors } from "../text/vectors/vectors";

export interface ProposalOptions extends PresetOptions {
  /** The headers of the columns that are to give the nodes. */
  connect?: readonly string[];
  /** Which of the proposals, from 1. */
  proposal?: number;
  /** The types that the question names. The best proposal that has them is taken. */
  types?: readonly string[];
  /** Propose anew for a source whose columns have gone, instead of naming them. For a file that is read another way. */
  adapts?: boolean;
  /** How to read a text for which the guess is trios or keywords. */
  readsProse?: ProseRule["for"] | "as suits";
  /** Hears the score of the first proposal, where the choice is left to Graphloom. */
  onGuess?: (score: number) => void;
  /** Overrides the recipe's. */
  merge?: Merge;
  /** Vectors from an earlier run, which are used again for the same text. */
  trained?: readonly Vectors[];
}
