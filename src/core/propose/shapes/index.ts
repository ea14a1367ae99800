import { candidatesOf, type Candidate } from "../evidence/candidates";
import type { TableEvidence } from "../evidence/table";
import { isProse } from "../presets/trios";
import type { Shape, Sketch } from "../sketch";
import { artCatalogue, catalogue } from "./catalogue";
import { company } from "./company";
import { documents } from "./documents";
import { hierarchy } from "./hierarchy";
import { lastResort } from "./last-resort";
import { lives } from "./lives";
import { matrix } from "./matrix";
import { oneKindTie } from "./one-kind-tie";
import { raggedRows } from "./ragged-rows";
import { thing } from "./thing";
import { tieInContext } from "./tie-in-context";
import { twoKindTie } from "./two-kind-tie";

/** The shapes that can join the rows of other tables, by their keys. */
export const KEYED_SHAPES: readonly Shape[] = [oneKindTie, twoKindTie, thing, company];

const SHAPES: readonly Shape[] = [
  artCatalogue,
  ...KEYED_SHAPES,
  tieInContext,
  hierarchy,
  matrix,
  raggedRows,
  catalogue,
  lives,
  documents,
  lastResort,
];

/** Every way to read a table's rows, best first. */
export function sketchesOf(table: TableEvidence, shapes = SHAPES, candidates?: readonly Candidate[]): Sketch[] {
  if (isProse(table.sample)) return documents(table, []);
  return shapes.flatMap((shape) => shape(table, candidates ?? candidatesOf(table))).sort((a, b) => b.score - a.score);
}

/** The best way, and the others only if they had to be tried to find it. */
export function leadingSketches(table: TableEvidence): Sketch[] {
  const sure = artCatalogue(table);
  return sure.length > 0 ? sure : sketchesOf(table);
}
