import { listed } from "../../util/wording";
import { columnsRead } from "../../table/derive";
import { candidatesOf, type Candidate } from "../evidence/candidates";
import { otherReading } from "../evidence/other-reading";
import type { TableEvidence } from "../evidence/table";
import { isProse } from "../presets/trios";
import { FAIR, WORTH_SHOWING, type Shape, type Sketch } from "../sketch";
import { artCatalogue, catalogue } from "./catalogue";
import { company } from "./company";
import { documents } from "./documents";
import { gathering } from "./gathering";
import { hierarchy } from "./hierarchy";
import { lastResort } from "./last-resort";
import { letters } from "./letters";
import { library } from "./library";
import { lives } from "./lives";
import { matrix } from "./matrix";
import { oneKindTie } from "./one-kind-tie";
import { parties } from "./parties";
import { raggedRows } from "./ragged-rows";
import { savedEdges } from "./saved-edges";
import { thing } from "./thing";
import { tieInContext } from "./tie-in-context";
import { twoKindTie } from "./two-kind-tie";

/** The shapes that can join the rows of other tables, by their keys. */
export const KEYED_SHAPES: readonly Shape[] = [oneKindTie, twoKindTie, thing, company];

const SHAPES: readonly Shape[] = [
  savedEdges,
  library,
  letters,
  artCatalogue,
  ...KEYED_SHAPES,
  tieInContext,
  hierarchy,
  parties,
  gathering,
  matrix,
  raggedRows,
  catalogue,
  lives,
  documents,
  lastResort,
];

/** Just under the shapes that are fair guesses in their own right. */
const OTHER_READING = 0.57;

/** The best sketch again, with each of its doubtful lists read the other way. */
function withOtherLists(table: TableEvidence, first: Sketch | undefined): Sketch[] {
  const candidates = candidatesOf(table);
  const isUsed = ({ name }: Candidate) => first?.model.nodes.some(({ column }) => column === name);
  const reread = candidates.map((column) => (isUsed(column) && otherReading(column)) || column);
  const changed = reread.filter((column) => !candidates.includes(column));
  if (!first || changed.length === 0) return [];
  const again = sketchesOf(table, KEYED_SHAPES, reread).find(({ preset }) => preset === first.preset);
  const why = `${listed(changed.map(({ name, list }) => `${name} may hold ${list ? "lists" : "single names"}`))}.`;
  return again ? [{ ...again, score: Math.min(OTHER_READING, first.score - 0.01), why }] : [];
}

/** The cells of a likely matrix are no nodes, in any other reading. */
function drawsCellsOf({ steps, score }: Sketch, other: Sketch, table: TableEvidence): boolean {
  const matrix = score > FAIR ? steps.find(({ step }) => step === "unpivot") : undefined;
  if (!matrix || other.score < WORTH_SHOWING) return false;
  const outside = [matrix.from, matrix.except].flat();
  const drawn = columnsRead(other);
  return table
    .columns()
    .some(({ name }) => !outside.includes(name) && drawn.includes(name) && name !== other.model.edges[0]?.weightColumn);
}

/** The ways to read a table's rows, best first. */
export function sketchesOf(table: TableEvidence, shapes = SHAPES, candidates?: readonly Candidate[]): Sketch[] {
  if (isProse(table.sample)) return documents(table, []);
  const all = shapes
    .flatMap((shape) => shape(table, candidates ?? candidatesOf(table)))
    .sort((a, b) => b.score - a.score);
  return all.filter((sketch) => sketch === all[0] || !drawsCellsOf(all[0], sketch, table));
}

/** Those, and the best of them with its close calls made the other way. */
export function allSketches(table: TableEvidence): Sketch[] {
  const sketches = sketchesOf(table);
  return [...sketches, ...withOtherLists(table, sketches.at(0))].sort((a, b) => b.score - a.score);
}

/** The best way, and the others only if they had to be tried to find it. */
export function leadingSketches(table: TableEvidence): Sketch[] {
  const sure = [savedEdges, library, letters, artCatalogue]
    .map((shape) => shape(table))
    .find(({ length }) => length > 0);
  return sure ?? sketchesOf(table);
}
