import { unique } from "../util/arrays";
import type { NodeRule, NodeTableRule } from "../model/recipe";
import { asLabel } from "../util/strings";
import { valuesOf, type Column, type Table } from "../model/table";
import { otherSpelling } from "../text/numbers";
import { counted, shorten } from "../util/wording";
import { byCell } from "./by-cell";
import type { NodeIndex } from "./node-index";

type Notice = (message: string) => void;

const scopeOf = ({ idSpace }: Pick<NodeRule, "idSpace">) => (idSpace === undefined ? "" : `${idSpace}\t`);

/** The node that a node table has under this id. A spreadsheet column with gaps may write the id 7 as 7.0. */
export function describedNode(id: string, rule: Pick<NodeRule, "idSpace">, nodes: NodeIndex): number | undefined {
  const scope = scopeOf(rule);
  const found = nodes.withId(id, scope);
  // This applies only to recipes that name their id spaces. Older recipes have always kept 7 and 7.0 apart.
  return found ?? (scope ? nodes.withId(otherSpelling(id), scope) : undefined);
}

/** Makes the nodes of a node table. Returns each row's node, or -1. */
export function describeNodes(table: Table, rule: NodeTableRule, nodes: NodeIndex, notice: Notice): Int32Array {
  const textOf = (name: string | undefined) => byCell(table, name, "", (text) => text);
  const [idAt, labelAt, typeAt] = [rule.idColumn, rule.labelColumn, rule.typeColumn].map(textOf);
  const scope = scopeOf(rule);
  nodes.markDescribed();
  const renamed = new Map<string, [kept: string, other: string]>();
  const described = Int32Array.from({ length: table.rowCount }, (_, row) => {
    const [id, label] = [idAt(row), labelAt(row)];
    if (id === "" || table.kept?.[row] === 0) return -1;
    const node = nodes.identified(id, nodes.typeNumber(typeAt(row) || rule.type), label || id, scope);
    if (label && nodes.labelOf(node) !== label) renamed.set(id, [nodes.labelOf(node), label]);
    return node;
  });
  if (renamed.size > 0) {
    const [id, kept, other] = [...renamed][0].flat().map((text) => `"${shorten(text, 40)}"`);
    notice(
      `${counted(renamed.size, "id has", "ids have")} more than one name: ${id} is both ${kept} and ${other}. The first is used.`,
    );
  }
  return described;
}

/** The type for ids that no node table describes: that of the others in their column, if those all agree. */
export function typeOfUnlisted({ name, cells }: Column, rule: NodeRule, nodes: NodeIndex, notice: Notice) {
  const ids = unique(cells.flatMap(valuesOf).map(asLabel));
  const found = ids.map((id) => describedNode(id, rule, nodes));
  const types = unique(found.filter((node) => node !== undefined).map((node) => nodes.typeOf(node)));
  const strays = ids.filter((_, at) => found[at] === undefined);
  if (strays.length > 0) {
    const example = `(such as "${shorten(strays[0], 40)}")`;
    notice(
      types.length > 0
        ? `${counted(strays.length, "id")} in ${name} ${example} not in the node table; each is used as its own label.`
        : `None of the ids in ${name} ${example} is in the node table; each is used as its own label.`,
    );
  }
  const mended = ids.filter((id, at) => found[at] !== undefined && nodes.withId(id, scopeOf(rule)) === undefined);
  if (mended.length > 0)
    notice(`Ids in ${name} such as "${mended[0]}" do not match as written, and were read as whole numbers.`);
  return types.length === 1 ? types[0] : undefined;
}
