import { groupBy, IntList, listAt, transpose, unique, indices } from "../../util/arrays";
import { titleOf, type Attribute, type AttributeValue } from "../../model/attribute";
import type { Edit } from "../../graph/correct";
import { typingOf } from "./typing";

const CORRECTION = "your correction";

/** Gathers what rows say of nodes or edges, and makes an attribute of it. Nothing that a row says is lost. */
export class Claims {
  private items = new IntList();
  private texts = new IntList();
  private sources = new IntList();
  private textNumbers = new Map<string, number>();

  constructor(
    private name: string,
    private itemCount: number,
    private sourceNames: readonly string[],
  ) {}

  add(item: number, text: string, source: number): void {
    if (!this.textNumbers.has(text)) this.textNumbers.set(text, this.textNumbers.size);
    this.items.push(item);
    this.texts.push(this.textNumbers.get(text)!);
    this.sources.push(source);
  }

  /** Undefined if nothing was claimed. */
  finish(edits: readonly Edit[], decimalComma: boolean): Attribute | undefined {
    const { name, texts, sources, sourceNames } = this;
    if (this.items.length + edits.length === 0) return undefined;
    const byItem = transpose({ starts: indices(this.items.length + 1), items: this.items.toArray() }, this.itemCount);
    const holders = byItem.starts.reduce((sum, start, at) => sum + Number(start < byItem.starts[at + 1]), edits.length);
    const claimed = [...this.textNumbers.keys()];
    // A correction is read as the file's values are, and does not change their kind.
    const { valueOf, ...typing } = typingOf(
      name,
      claimed.length > 0 ? claimed : unique(edits.flatMap(({ values }) => values)),
      holders,
      decimalComma,
    );
    const values = claimed.map(valueOf);
    const alone = values.map((value) => (value === undefined ? [] : [value]));
    const known = new Map<number, readonly AttributeValue[]>();

    function valuesAt(item: number): readonly AttributeValue[] {
      const [first, end] = [byItem.starts[item], byItem.starts[item + 1]];
      if (!known.has(item) && end - first < 2) return first === end ? [] : alone[texts.items[byItem.items[first]]];
      if (!known.has(item)) {
        const said = groupBy(listAt(byItem, item), (claim) => values[texts.items[claim]]);
        known.set(
          item,
          [...said].sort((a, b) => b[1].length - a[1].length).flatMap(([value]) => value ?? []),
        );
      }
      return known.get(item)!;
    }
    for (const { node, values: given, adds } of edits)
      known.set(node, unique([...(adds ? valuesAt(node) : []), ...given.map((text) => valueOf(text) ?? text)]));

    function sourcesOf(item: number, value: AttributeValue): string[] {
      const own = [...listAt(byItem, item)].filter((claim) => values[texts.items[claim]] === value);
      return own.length > 0 ? unique(own.map((claim) => sourceNames[sources.items[claim]])) : [CORRECTION];
    }
    return { name, title: titleOf(name), ...typing, valuesAt, sourcesOf };
  }
}
