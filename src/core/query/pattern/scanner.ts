import { UsageError } from "../../util/errors";

export type QuestionPart = "pattern" | "condition" | "selection";

/** A mistake in a question, with where it is. */
export class PatternError extends UsageError {
  constructor(
    readonly part: QuestionPart,
    readonly text: string,
    readonly position: number,
    readonly reason: string,
  ) {
    super(`In the ${part}, at character ${position + 1}: ${reason}`);
  }
}

export const NAME = /[\p{L}_][\p{L}\p{M}\d_]*/uy;

/** Reads a text from left to right, passing over white space. */
export class Scanner {
  private at = 0;

  constructor(
    private part: QuestionPart,
    private text: string,
  ) {}

  get position(): number {
    while (/\s/.test(this.text.charAt(this.at))) this.at++;
    return this.at;
  }

  get rest(): string {
    return this.text.slice(this.position);
  }

  get isDone(): boolean {
    return this.position >= this.text.length;
  }

  /** Takes a literal, or a match of a sticky pattern, if that is what comes next. */
  take(wanted: string | RegExp): string | undefined {
    const start = this.position;
    let found: string | undefined;
    if (typeof wanted === "string") {
      found = this.text.startsWith(wanted, start) ? wanted : undefined;
    } else {
      wanted.lastIndex = start;
      found = wanted.exec(this.text)?.[0];
    }
    this.at += found?.length ?? 0;
    return found;
  }

  takeWord(word: string): boolean {
    return this.take(new RegExp(`${word}(?![\\p{L}\\d_.])`, "iuy")) !== undefined;
  }

  expect(wanted: string | RegExp, description = `"${String(wanted)}"`): string {
    return this.take(wanted) ?? this.expected(description);
  }

  expected(description: string): never {
    const found = this.isDone ? "the end" : `"${/^(\w+|.)/su.exec(this.text.slice(this.at))![0]}"`;
    return this.fail(`expected ${description}, but found ${found}.`);
  }

  fail(reason: string, position = this.position): never {
    throw new PatternError(this.part, this.text, position, reason);
  }
}
