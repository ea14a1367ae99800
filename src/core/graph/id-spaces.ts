import { unique } from "../util/arrays";
import { byCell } from "./by-cell";
import type { Part } from "./build";

type Described = Pick<Part, "table" | "model">;

function idsCollide(tables: readonly Described[]): boolean {
  const known = new Map<string, { type: string; label: string }>();
  return tables.some(({ table, model }) => {
    const { idColumn, labelColumn, type } = model.nodeTable!;
    const [idAt, labelAt] = [idColumn, labelColumn].map((name) => byCell(table, name, "", (text) => text));
    for (let row = 0; row < table.rowCount; row++) {
      const other = known.get(idAt(row));
      if (other && other.type !== type && other.label !== labelAt(row)) return true;
      if (!other && idAt(row) !== "") known.set(idAt(row), { type, label: labelAt(row) });
    }
    return false;
  });
}

/**
 * Node tables of different types that use one id for two things, as two that count from 1 do, are kept apart even where
 * a recipe names no `idSpace`. Each column of ids then refers to the table of its own type.
 */
export function withIdsApart<Own extends Described>(parts: readonly Own[], groups: readonly number[]): Own[] {
  const confused = unique(groups).filter((group) => {
    const own = parts.filter((_, at) => groups[at] === group);
    const tables = own.filter(({ model }) => model.nodeTable && !model.nodeTable.idSpace);
    const types = unique(tables.map(({ model }) => model.nodeTable!.type));
    const namesItsTable = own.every(({ model }) =>
      model.nodes.every(({ byId, type }) => !byId || types.includes(type)),
    );
    return types.length > 1 && namesItsTable && idsCollide(tables);
  });
  const spaced = <Rule extends { type: string; idSpace?: string }>(rule: Rule) => ({
    ...rule,
    idSpace: rule.idSpace ?? rule.type,
  });
  return parts.map((part, at) => {
    if (!confused.includes(groups[at])) return part;
    const { nodes, nodeTable } = part.model;
    return {
      ...part,
      model: {
        ...part.model,
        nodes: nodes.map((rule) => (rule.byId ? spaced(rule) : rule)),
        nodeTable: nodeTable && spaced(nodeTable),
      },
    };
  });
}
