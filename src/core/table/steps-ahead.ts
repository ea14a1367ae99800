// Steps that read only the file's own columns can run side by side. Their results are left in the cache, under their
// inputs, where `deriveTable` finds them. So a step that was foreseen wrongly changes nothing.
import { Team, type RetainedCrew } from "../util/crew";
import { isUserError } from "../util/errors";
import type { Cache } from "../util/cache";
import type { Source, Step } from "../model/recipe";
import { resolveName } from "../util/suggest";
import { columnOf, findColumn, type Table } from "../model/table";
import { applyStep, inputsKey, inputsOf, kindOf, outputsOf } from "./apply";
import { SHARED_STEPS, type StepApi, type StepOutcome } from "./step-helper";

/** Fewer distinct cells are worked on sooner than they are sent. */
const LEAST_SHARED_CELLS = 1000;

const keyOf = (table: Table, step: Step) => JSON.stringify(inputsKey(table, step));

function independentSteps(table: Table, { steps, distinct }: Source): Step[] {
  const [found, made]: [Step[], string[]] = [[], []];
  for (const step of distinct ? [] : steps) {
    const { filters, changesRows } = kindOf(step);
    if (filters ?? changesRows) break;
    if (inputsOf(step).every((name) => findColumn(table, name) && !resolveName(name, made))) found.push(step);
    made.push(...outputsOf(step));
  }
  return found;
}

export class StepsAhead {
  private team: Team<StepApi>;
  private answers = new Map<string, Promise<StepOutcome | undefined>>();

  constructor(
    private crew: RetainedCrew<StepApi>,
    private kept: Cache,
  ) {
    this.team = new Team(crew, (api) => api.greet());
  }

  /** Gives out the steps, the largest first. A helper takes two if this thread has a proposal to make meanwhile. */
  begin(table: Table, source: Source, { isTentative = false } = {}): void {
    const sizeOf = (step: Step) => columnOf(table, step.from).cells.length;
    const worthSharing = independentSteps(table, source)
      .filter(
        (step) => SHARED_STEPS.includes(kindOf(step)) && sizeOf(step) >= LEAST_SHARED_CELLS && !this.isOut(table, step),
      )
      .sort((a, b) => sizeOf(b) - sizeOf(a));
    for (const step of worthSharing) {
      const [hand, options] = [this.team.free(isTentative ? 2 : 1), kindOf(step).options.safeParse(step).data];
      if (!hand || !options) continue;
      const columns = inputsOf(step).map((name) => columnOf(table, name));
      const task = { step: step.step, table: { ...table, columns, beside: undefined }, from: step.from, options };
      this.answers.set(
        keyOf(table, step),
        hand.ask((api) => api.derive(task)),
      );
    }
  }

  /** For each source, runs the other such steps here and waits for the helpers. They then have no more to do. */
  async finish(tables: readonly Table[], sources: readonly Source[]): Promise<void> {
    for (const [at, source] of sources.entries()) await this.complete(tables[at], source);
    this.crew.release();
  }

  private async complete(table: Table, source: Source): Promise<void> {
    this.begin(table, source);
    const steps = independentSteps(table, source);
    const shared = steps.filter((step) => this.isOut(table, step));
    if (shared.length === 0) return;
    for (const step of steps) if (!shared.includes(step)) this.tryHere(table, step);
    for (const step of shared) {
      const outcome = await this.answers.get(keyOf(table, step));
      if (outcome) this.kept.keep(inputsKey(table, step), () => outcome);
    }
  }

  private isOut(table: Table, step: Step): boolean {
    return this.answers.has(keyOf(table, step));
  }

  /** A bad step is reported when its turn comes. */
  private tryHere(table: Table, step: Step): void {
    try {
      applyStep(table, step, undefined, undefined, this.kept);
    } catch (error) {
      if (!isUserError(error)) throw error;
    }
  }
}
