// The ways to read one table: a format that is recognised, the shapes that rules find, and the ranked choices of columns.
import { listed } from "../util/wording";
import { columnsRead } from "../table/derive";
import { connect } from "./connect/connect";
import { POSSIBLE, SURE, type Candidate } from "./connect/part";
import { letters } from "./formats/letters";
import { library } from "./formats/library";
import { savedEdges } from "./formats/saved-edges";
import { isProse } from "./presets/trios";
import { entitiesOf, type Entity } from "./profile/entities";
import { headersOf, type TableProfile } from "./profile/table-profile";
import { rankChoices, type Choice } from "./rank/choices";
import { includes } from "./rank/rules";
import { artCatalogue, catalogue } from "./shapes/catalogue";
import { documents } from "./shapes/documents";
import { gathering } from "./shapes/gathering";
import { hierarchy } from "./shapes/hierarchy";
import { lastResort } from "./shapes/last-resort";
import { lives } from "./shapes/lives";
import { matrix } from "./shapes/matrix";
import { ownKeys } from "./shapes/own-keys";
import { plainEdgeTable, triples } from "./shapes/plain-edges";
import { raggedRows } from "./shapes/ragged-rows";

type Shape = (table: TableProfile, entities: readonly Entity[]) => Candidate[];

/** These look at few columns, so a large file that one of them recognises opens without a search. */
const RECOGNISED = [savedEdges, library, letters, artCatalogue, plainEdgeTable];

/** Readings that are more than a choice of columns. Of two that are sure, the earlier wins. */
const SHAPES: readonly Shape[] = [
  matrix,
  triples,
  catalogue,
  raggedRows,
  lives,
  ownKeys,
  hierarchy,
  documents,
  gathering,
];

/** Steps and a model are written only for this many of the best choices. */
const MOST_DRAWN = 10;

function whyOf({ columns, features }: Choice): string {
  const names = listed(columns.map((column) => headersOf(column).slice(0, 2).join(" + ")));
  if (features.oneList) return `${names} lists several values in a cell.`;
  if (features.endsByHeaders) return `${names} have headers that pair.`;
  if (features.endsBySharedValues) return `${names} share their values.`;
  return features.hierarchy ? `${names} lie one within another.` : `${names} are the likeliest to name things.`;
}

/** The best choices of columns, as steps and models. Each has all the `needed` columns. */
export function chosenCandidates(
  table: TableProfile,
  entities: readonly Entity[],
  needed: Entity[] = [],
  most = MOST_DRAWN,
): Candidate[] {
  const choices = rankChoices(table, entities, { needed, rules: [includes(needed)] }).slice(0, most);
  // No choice is as certain as a sure rule, and the best one comes before a mere possibility.
  return choices.map((choice, at) => ({
    ...connect(table, choice.columns),
    score: Math.min(0.99 * SURE, at === 0 ? Math.max(choice.chance, 2 * POSSIBLE) : choice.chance),
    why: whyOf(choice),
  }));
}

/** The cells of a sure matrix give no nodes in any other reading. */
function drawsCellsOf({ steps, score }: Candidate, other: Candidate, table: TableProfile): boolean {
  const step = score === SURE ? steps.find((each) => each.step === "unpivot") : undefined;
  if (!step || other.score === 0) return false;
  const outside = [step.from, step.except, other.model.edges[0]?.weightColumn].flat();
  const drawn = columnsRead(other);
  return table.columns().some(({ name }) => !outside.includes(name) && drawn.includes(name));
}

/** The ways to read a table, best first. With `isHasty`, only the first is sure to be there. */
export function candidatesFor(table: TableProfile, { isHasty = false } = {}): Candidate[] {
  if (isProse(table.sample)) return documents(table, []);
  const recognised = RECOGNISED.reduce<Candidate[]>((found, shape) => (found.length > 0 ? found : shape(table)), []);
  if (isHasty && recognised.length > 0) return recognised;
  const entities = entitiesOf(table);
  const shaped = [...recognised, ...SHAPES.flatMap((shape) => shape(table, entities))];
  const isSettled = isHasty && shaped.some(({ score }) => score === SURE);
  const chosen = isSettled ? [] : chosenCandidates(table, entities, [], isHasty ? 1 : MOST_DRAWN);
  const all = [...shaped, ...chosen, ...lastResort(table, isSettled || chosen.length > 0)].sort(
    (a, b) => b.score - a.score,
  );
  return all.filter((candidate) => candidate === all[0] || !drawsCellsOf(all[0], candidate, table));
}
