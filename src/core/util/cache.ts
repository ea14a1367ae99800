const numbers = new WeakMap<object, number>();
let count = 0;

/** A number for this very object, to stand for it in a key. */
export function identityOf(owner: object | undefined): number {
  if (owner && !numbers.has(owner)) numbers.set(owner, ++count);
  return owner ? numbers.get(owner)! : 0;
}

/**
 * The results of one run's stages, by their inputs. A run takes over from the one before it only what it asks for, and
 * changes nothing there, so a run that fails or is cancelled leaves the earlier one whole.
 */
export class Cache {
  private results = new Map<string, unknown>();

  constructor(private earlier?: Cache) {}

  keep<Result>(inputs: readonly unknown[], work: () => Result): Result {
    const key = JSON.stringify(inputs);
    if (!this.results.has(key))
      this.results.set(key, this.earlier?.results.has(key) ? this.earlier.results.get(key) : work());
    return this.results.get(key) as Result;
  }

  /** For work that has something to say, which is said again whenever its result is used. */
  keepWithNotices<Result>(
    inputs: readonly unknown[],
    notice: (message: string) => void,
    work: (notice: (message: string) => void) => Result,
  ): Result {
    const { result, said } = this.keep(inputs, () => {
      const said: string[] = [];
      return { said, result: work((message) => said.push(message)) };
    });
    said.forEach((message) => notice(message));
    return result;
  }

  forgetEarlier(): void {
    this.earlier = undefined;
  }
}
