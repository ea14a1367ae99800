import { memoised } from "../util/memo";
import { findWhereabouts } from "../query/coordinates";
import type { Context } from "./context";

export const whereaboutsOf = memoised(({ graph, lexicon }: Context) => findWhereabouts(graph, lexicon.own));
