import fc from "fast-check";
import { expect, test } from "vitest";
import { RowPairs } from "../../../src/core/graph/row-pairs";
import "../support";

function columnOf(lists, codes) {
  const starts = lists.reduce((all, list) => [...all, all.at(-1) + list.length], [0]);
  return {
    codes: Uint32Array.from(codes),
    starts: Uint32Array.from(starts),
    items: Uint32Array.from(lists.flat()),
    lists,
  };
}

const BASE = 7;
const lists = fc.array(fc.array(fc.nat(500), { maxLength: 70, size: "max" }), { minLength: 1, maxLength: 4 });

test("the rows that count give their nodes and pairs in order, however many a row or a table has", () => {
  fc.assert(
    fc.property(lists, lists, fc.constantFrom(0, 1, 9, 4200), fc.nat(3), (left, right, rowCount, first) => {
      const rows = Array.from({ length: rowCount }, (_, row) => row);
      const cut = (own) => (rowCount > 9 ? own.map((list) => list.slice(0, 2)) : own);
      const [a, b] = [left, right].map((own) =>
        columnOf(
          cut(own),
          rows.map((row) => row % own.length),
        ),
      );
      const kept = Uint8Array.from(rows, (row) => Number(row % 5 !== 3));
      const rules = [
        { from: a, to: b, mark: 4 },
        { from: b, to: b, mark: 9 },
      ];
      const counted = rows.filter((row) => row >= first && kept[row]);
      const nodesAt = ({ lists, codes }, row) => lists[codes[row]];
      const pairsOf = (row, { from, to, mark }) =>
        nodesAt(from, row).flatMap((one, at) =>
          nodesAt(to, row).flatMap((other, place) =>
            from === to && at === place ? [] : [one, other, mark, BASE + row],
          ),
        );

      const [listed, nodes, pairs] = [new RowPairs({ rowCount, kept }, [a, b], rules), [], []];
      listed.listNodes(first, rowCount, BASE, ({ rows, ends, items }) =>
        rows.forEach((row, at) =>
          items.subarray(at && ends[at - 1], ends[at]).forEach((node) => nodes.push(row, node)),
        ),
      );
      listed.listPairs(first, rowCount, BASE, (batch) => pairs.push(...batch));
      const named = (row) => [...nodesAt(a, row), ...nodesAt(b, row)].flatMap((node) => [BASE + row, node]);
      expect(nodes.join()).toBe(counted.flatMap(named).join());
      expect(pairs.join()).toBe(counted.flatMap((row) => rules.flatMap((rule) => pairsOf(row, rule))).join());
    }),
  );
});
