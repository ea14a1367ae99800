import { firstSorted, IntList } from "../../util/arrays";
import { LIMITS } from "../../util/limits";
import type { Steps } from "../../util/steps";
import type { Measuring, PatternQuestion } from "../../model/recipe";
import { compareValues } from "../../model/attribute";
import { withEdges, type View } from "../view";
import { parseCondition, parseSelection } from "./condition";
import { fieldReader, type AttributeOf, type Subject, type Value } from "./evaluate";
import { matches } from "./match";
import { parseMotif } from "./motif";
import { planSearch } from "./plan";

/** Bounds on the matches that are drawn, in counts and not in time, so that every run draws the same. */
const DRAWN = { matches: 20_000, pauses: 1000 };

export function parseQuestion({ pattern, where = "", select = "" }: PatternQuestion) {
  const motif = parseMotif(pattern);
  return { motif, condition: parseCondition(where, motif), fields: parseSelection(select, motif) };
}

export interface Sorting {
  column: number;
  isDescending: boolean;
}

/** A question with the attributes that it names. */
export interface BoundQuestion extends PatternQuestion {
  /** `measuring` is included because answers are cached by their question. */
  attributes?: { of: AttributeOf; measuring?: Measuring };
}

const subjectOf = (view: View, { attributes }: BoundQuestion): Subject => ({
  view,
  attributeOf: (field) => attributes!.of(field),
});

/** A question's answer as it grows. Rows are held as numbers, and made into text only when asked for. */
export class Finding {
  readonly headings: string[];
  state: "searching" | "done" | "capped" = "searching";
  matchCount = 0;
  private found;
  private columns;
  private nodeSlots: number[];
  /** For each row, what every name was bound to in its first match. */
  private bindings = new IntList();
  private width: number;
  private counts = new IntList();
  private groups?: Map<string, number>;
  /** For a ranked question: each row's tally, which it shares with the rows that start as it does. */
  private tallyOfRow: { rows: number }[] = [];
  private tallies = new Map<string, { rows: number }>();

  constructor(
    view: View,
    private question: BoundQuestion,
  ) {
    const { motif, condition, fields } = parseQuestion(question);
    const subject = subjectOf(view, question);
    const plan = planSearch(subject, motif, condition);
    this.found = matches(view, plan);
    this.width = motif.names.size;
    this.nodeSlots = [...motif.names.values()].flatMap((kind, slot) => (kind === "node" ? slot : []));
    this.columns = fields.map((field) => ({ slot: plan.slotOf(field.name), read: fieldReader(subject, field) }));
    const own = [...fields.map(({ heading }) => heading), ...(question.count || question.rankedBy ? ["count"] : [])];
    this.headings = own.map((heading, at) => question.headings?.[at] ?? heading);
    if (question.count || question.distinct) this.groups = new Map();
  }

  get rowCount(): number {
    return this.counts.length;
  }

  /** Searches on from where it has got to. Its progress is the share of the most matches that it may find. */
  *search(): Steps<void> {
    while (this.state === "searching") {
      const { done, value: match } = this.found.next();
      if (done) this.state = "done";
      else if (!match) yield this.matchCount / LIMITS.patternMatches;
      else if (this.matchCount === LIMITS.patternMatches) this.state = "capped";
      else this.add(match.binding);
    }
  }

  /** Row numbers, by the chosen column; else by count, highest first; then by each column in turn. */
  sorted(limit?: number, sorting?: Sorting): number[] {
    const first =
      sorting ??
      (this.question.count || this.question.rankedBy ? { column: this.columns.length, isDescending: true } : undefined);
    const compare = (a: number, b: number) => {
      let order = first
        ? (first.isDescending ? -1 : 1) * compareValues(this.cell(a, first.column), this.cell(b, first.column))
        : 0;
      for (let column = 0; order === 0 && column < this.columns.length; column++)
        order = compareValues(this.cell(a, column), this.cell(b, column));
      return order;
    };
    return firstSorted(this.counts.items.subarray(0, this.rowCount).keys(), compare, limit);
  }

  cellsOf(row: number): (Value | null)[] {
    return this.headings.map((_, column) => this.cell(row, column));
  }

  nodesOf(row: number): number[] {
    return this.nodeSlots.map((slot) => this.bindings.items[row * this.width + slot]);
  }

  private cell(row: number, column: number): Value | null {
    const { slot, read } = this.columns[column] ?? {};
    return read
      ? read(this.bindings.items[row * this.width + slot])
      : (this.tallyOfRow[row]?.rows ?? this.counts.items[row]);
  }

  private keyOf(binding: Uint32Array, columns = Infinity): string {
    return this.columns
      .slice(0, columns)
      .map(({ slot, read }) => read(binding[slot]))
      .join("\n");
  }

  private add(binding: Uint32Array): void {
    this.matchCount++;
    if (this.groups) {
      const key = this.keyOf(binding);
      const row = this.groups.get(key);
      if (row !== undefined) return void this.counts.items[row]++;
      this.groups.set(key, this.rowCount);
    }
    this.counts.push(1);
    if (this.question.rankedBy) {
      const key = this.keyOf(binding, this.question.rankedBy);
      const tally = this.tallies.get(key) ?? this.tallies.set(key, { rows: 0 }).get(key)!;
      tally.rows++;
      this.tallyOfRow.push(tally);
    }
    for (let slot = 0; slot < this.width; slot++) this.bindings.push(binding[slot]);
  }
}

/** The edges of a question's matches, or of the first of them where they are very many. */
export function* filterMatches(view: View, question: BoundQuestion): Steps<View> {
  const { motif, condition } = parseQuestion(question);
  const edges = new Uint8Array(view.edges.length);
  const left = { ...DRAWN };
  for (const match of matches(view, planSearch(subjectOf(view, question), motif, condition))) {
    for (const slot of match?.edgeSlots ?? []) edges[match!.binding[slot]] = 1;
    if (--left[match ? "matches" : "pauses"] === 0) break;
    if (!match) yield 1 - Math.min(left.matches / DRAWN.matches, left.pauses / DRAWN.pauses);
  }
  return withEdges(view, edges);
}
