import { reportCommand } from "../command";

export const relations = reportCommand(
  "relations",
  "list the relations between types, with their edges and weights",
  (engine, focus) => engine.report("relations", focus),
);
