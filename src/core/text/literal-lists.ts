// Lists as programs print them into a cell: Python's and JSON's, R's c(…), and PostgreSQL's {…}.

const FRAME = /^(?:\[([^]*)\]|c\(([^]*)\)|\{([^]*)\})$/;
const QUOTED = String.raw`u?'(?:[^'\\]|\\.)*'|u?"(?:[^"\\]|\\.)*"`;
const ITEM = new RegExp(String.raw`${QUOTED}|[^,\s][^,]*`, "g");
const FIELD = new RegExp(String.raw`(${QUOTED})\s*:\s*(${QUOTED}|[\w.+-]+)|${QUOTED}`, "g");
const ESCAPE = /\\(?:u([\da-f]{4})|x([\da-f]{2})|(.))/gi;

function unquoted(item: string): string {
  const [, , inside] = /^u?(['"])([^]*)\1$/.exec(item) ?? [];
  if (inside === undefined) return /^(None|null|NULL)$/.test(item) ? "" : item.trim();
  const unescape = (_: string, wide?: string, narrow?: string, mark = "") =>
    (wide ?? narrow) ? String.fromCharCode(parseInt((wide ?? narrow)!, 16)) : /[nrt]/.test(mark) ? " " : mark;
  return inside.replace(ESCAPE, unescape).trim();
}

export const isLiteralList = (text: string): boolean => FRAME.test(text);

/** The names and values of the fields in a list of objects; none for a list of plain items. */
export function literalFields(text: string): [name: string, value: string][] {
  if (!/^\[?\s*\{\s*u?['"]/.test(text)) return [];
  return [...text.matchAll(FIELD)].flatMap<[string, string]>(([, name, value]) =>
    name === undefined ? [] : [[unquoted(name), unquoted(value)]],
  );
}

/** A list's items, or one field of each of its objects. Text that is no list is its own item. */
export function literalItems(text: string, field: string): string[] {
  const frame = FRAME.exec(text);
  if (!frame) return [text];
  const fields = literalFields(text);
  if (fields.length > 0) return fields.flatMap(([name, value]) => (name === field && value ? value : []));
  return ((frame[1] ?? frame[2] ?? frame[3]).match(ITEM) ?? []).map(unquoted).filter(Boolean);
}
