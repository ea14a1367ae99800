import { reportCommand } from "../command";

export const topics = reportCommand(
  "topics",
  "list the small connected components, each with its three strongest edges",
  (engine, focus) => engine.report("topics", focus),
);
