import { InputError } from "../util/errors";
import { LIMITS } from "../util/limits";
import type { ReadOptions } from "../model/recipe";
import { asLabel, detached } from "../util/strings";
import { formatNumber } from "../util/wording";
import { createCleaner } from "./clean";

export function checkColumnCount(file: string, count: number): void {
  if (count <= LIMITS.columns) return;
  throw new InputError(
    `${file} has more than ${formatNumber(LIMITS.columns)} columns, which is the limit. ` +
      "Check its separator, or keep only the columns that you need.",
  );
}

/** A table's headers as they are met: cleaned, and numbered where they are equal. */
export class Headers {
  readonly names: string[] = [];
  /** For each name in use, the last number given to a duplicate of it. */
  private lastNumbers = new Map<string, number>();
  private clean: (raw: string) => string;

  constructor(
    private file: string,
    options: ReadOptions,
  ) {
    this.clean = createCleaner(options).clean;
  }

  /** Returns the new column's position. */
  add(header: string): number {
    checkColumnCount(this.file, this.names.length + 1);
    const wanted = asLabel(this.clean(header)) || `Column ${this.names.length + 1}`;
    let name = wanted;
    let number = this.lastNumbers.get(wanted) ?? 1;
    while (this.lastNumbers.has(name)) name = `${wanted} ${++number}`;
    name = detached(name);
    this.lastNumbers.set(name, 1).set(wanted, number);
    return this.names.push(name) - 1;
  }
}
