import { memoised } from "../util/memo";
import { findCoordinates } from "../query/coordinates";
import type { Context } from "./context";

export const coordinatesOf = memoised(({ graph, registry }: Context) => findCoordinates(graph, registry.own));
