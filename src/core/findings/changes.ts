// What rose and what fell most, between the earlier and the later half of the view's rows.
import { total } from "../util/arrays";
import { signedLikelihood } from "../util/likelihood";
import { rowsByUnit } from "../model/date-chart";
import type { Finding } from "../model/findings";
import { daysOfPeriod, periodOfUnits, type Period } from "../model/periods";
import { LIBRARY_TYPES } from "../model/works";
import { mainSpan } from "../model/year-bins";
import type { Dataset } from "../query/dataset";
import { tallyDates } from "../query/histogram";
import { nodesWithKeys } from "../query/lookup";
import type { Task } from "../query/measures/measure";
import { INSIDE, placeRows } from "../query/row-dates";
import { copiedFrom, ROWS_AT_ONCE } from "../query/rows-in-view";
import { degreesOf } from "../query/view";
import { rowsNoun } from "../context/total-titles";
import { named, type Subject } from "./subject";

const FEWEST_ROWS = { period: 10, node: 5 };
/** The lesser half must have this share of the rows. */
const LEAST_HALF = 0.2;
/** In a large file even a slight change is beyond chance. */
const LEAST_FACTOR = 1.5;
/** How often a file in which nothing changes may still give a finding. */
const FALSE_ALARMS = 0.05;

/** Two periods with about as many rows each: of whole years, or of months where years are too coarse. */
function halvesOf(dataset: Dataset, rows: Uint8Array): Period[] | undefined {
  for (const grain of ["year", "month"] as const) {
    const units = rowsByUnit(tallyDates(dataset, rows, { yearsSuffice: grain === "year" }), grain);
    const all = total(units.map(([, count]) => count));
    let [passed, cut, lesser] = [0, 0, 0];
    units.forEach(([, count], at) => {
      passed += count;
      if (Math.min(passed, all - passed) > lesser) [cut, lesser] = [at + 1, Math.min(passed, all - passed)];
    });
    if (lesser === 0 || lesser < LEAST_HALF * all) continue;
    const [first, second] = [units.slice(0, cut), units.slice(cut)].map((own) =>
      periodOfUnits([own[0][0], own.at(-1)![0]], grain),
    );
    // One vase from 3000 BC must not name the period, so an end with stray dates is left open.
    const [from, to] = mainSpan(units);
    return [
      [from > units[0][0] ? null : first[0], first[1]],
      [second[0], to < units.at(-1)![0] ? null : second[1]],
    ];
  }
  return undefined;
}

/** The rows of a period, and how many of them mention each node. */
function* countIn({ graph, parts }: Dataset, rows: Uint8Array, period: Period) {
  const { starts, items } = graph.evidence.rowNodes;
  const [counts, countedAt] = [0, 1].map(() => new Uint32Array(graph.labels.length));
  let size = 0;
  for (const part of parts.filter(({ model }) => model.yearColumn)) {
    const [places, origins] = [placeRows(part, [period]), copiedFrom(part)];
    for (let at = 0, last = -1; at < places.length; at++) {
      const row = part.firstRow + at;
      if (at % ROWS_AT_ONCE === 0) yield row / rows.length;
      if (places[at] !== INSIDE || !rows[row]) continue;
      if (origins?.[at] !== last) size++;
      last = origins?.[at] ?? -1;
      for (let item = starts[row]; item < starts[row + 1]; item++) {
        counts[items[item]] += Number(countedAt[items[item]] !== size);
        countedAt[items[item]] = size;
      }
    }
  }
  return { counts, size };
}

export function* changeFindings(subject: Subject): Task<Finding[]> {
  const { context, shown, rows, view } = subject;
  const { dataset } = context.built;
  const dated = dataset.parts.filter(({ model }) => model.yearColumn);
  // A life or a term of office lies in many periods at once.
  if (dated.length === 0 || dated.some(({ model }) => model.untilColumn !== undefined)) return [];
  const periods =
    view.years.length === 2
      ? view.years.toSorted((a, b) => daysOfPeriod(a)[0] - daysOfPeriod(b)[0])
      : halvesOf(dataset, rows);
  if (!periods) return [];
  const [first, second] = [yield* countIn(dataset, rows, periods[0]), yield* countIn(dataset, rows, periods[1])];
  if (Math.min(first.size, second.size) < FEWEST_ROWS.period) return [];

  const { types, nodeTypes } = shown.graph;
  const centres = new Set(nodesWithKeys(shown.graph, view.around));
  const tested = degreesOf(shown).nodes.filter(
    (node) =>
      first.counts[node] + second.counts[node] >= FEWEST_ROWS.node &&
      types[nodeTypes[node]].kind !== "years" &&
      // A work can only be cited once it is published, so a reference always rises.
      types[nodeTypes[node]].name !== LIBRARY_TYPES.reference &&
      !centres.has(node),
  );
  // Among many nodes some change by chance alone, so the bar rises with their number (Bonferroni's correction).
  const least = 2 * Math.log(tested.length / FALSE_ALARMS);
  const findings: Finding[] = [];
  for (const [kind, less, more] of [
    ["rise", first, second],
    ["fall", second, first],
  ] as const) {
    yield 1;
    let found = { node: -1, score: least };
    for (const node of tested) {
      if (more.counts[node] / more.size < (LEAST_FACTOR * less.counts[node]) / less.size) continue;
      const score = signedLikelihood(more.counts[node], more.size, less.counts[node], less.size);
      if (score > found.score) found = { node, score };
    }
    if (found.node < 0) continue;
    const sides = [first, second].map(({ counts, size }, at) => ({
      period: periods[at],
      count: counts[found.node],
      of: size,
    }));
    findings.push({ kind, node: named(subject, found.node), sides, noun: rowsNoun(context.built) });
  }
  return findings;
}
