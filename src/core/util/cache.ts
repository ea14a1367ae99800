const numbers = new WeakMap<object, number>();
let count = 0;

/** A number that identifies this object in a cache key. */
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

  /** Caches a result with its notices, which are given again whenever the result is used. */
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
