import { groupBy, IntList, listAt, transpose, unique, indices } from "../../util/arrays";
import { memoised } from "../../util/memo";
import { titleOf, type Attribute, type AttributeValue, type Owner } from "../../model/attribute";
import type { Edit } from "../../graph/correct";
import { columnTitle, partOf, type Dataset } from "../dataset";
import { typingOf } from "./typing";

const CORRECTION = "your correction";

/** Collects the values that rows give to nodes or edges, and builds an attribute that keeps all of them. */
export class AttributeBuilder {
  private items = new IntList();
  private texts = new IntList();
  private rows = new IntList();
  private textNumbers = new Map<string, number>();

  constructor(
    private dataset: Dataset,
    private owner: Owner,
    private name: string,
  ) {}

  add(item: number, text: string, row: number): void {
    if (!this.textNumbers.has(text)) this.textNumbers.set(text, this.textNumbers.size);
    this.items.push(item);
    this.texts.push(this.textNumbers.get(text)!);
    this.rows.push(row);
  }

  /** Returns undefined if no value was added. */
  finish(edits: readonly Edit[], decimalComma: boolean, types?: ReadonlySet<number>): Attribute | undefined {
    const { dataset, owner, name, texts, rows } = this;
    if (this.items.length + edits.length === 0) return undefined;
    const itemCount = (owner === "node" ? dataset.graph.labels : dataset.graph.sources).length;
    const byItem = transpose({ starts: indices(this.items.length + 1), items: this.items.toArray() }, itemCount);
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

    function fromRows(mask?: Uint8Array): Attribute {
      const known = new Map<number, readonly AttributeValue[]>();
      function claimsAt(item: number): Uint32Array {
        const all = listAt(byItem, item);
        const own = mask ? all.filter((claim) => mask[rows.items[claim]]) : all;
        // An edge's values come only from the rows in view. A node keeps a value, such as a birthplace, even if those
        // rows lack it.
        return own.length > 0 || owner === "edge" ? own : all;
      }

      function valuesAt(item: number): readonly AttributeValue[] {
        const [first, end] = [byItem.starts[item], byItem.starts[item + 1]];
        if (!known.has(item) && end - first < 2) {
          const claim = byItem.items[first];
          return first === end || (owner === "edge" && mask?.[rows.items[claim]] === 0)
            ? []
            : alone[texts.items[claim]];
        }
        if (!known.has(item)) {
          const said = groupBy(claimsAt(item), (claim) => values[texts.items[claim]]);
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
        const own = [...claimsAt(item)].filter((claim) => values[texts.items[claim]] === value);
        return own.length > 0 ? unique(own.map((claim) => partOf(dataset, rows.items[claim]).name)) : [CORRECTION];
      }
      return { name, title: titleOf(columnTitle(dataset, name)), ...typing, types, valuesAt, sourcesOf };
    }
    const whole = fromRows();
    return { ...whole, within: memoised((mask) => (mask.includes(0) ? { ...fromRows(mask), whole } : whole)) };
  }
}
