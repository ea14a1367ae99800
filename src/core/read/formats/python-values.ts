// Values as Python prints them, which is how NetworkX writes the nodes and attributes of an edge list.

/** A pattern for a tuple, which may hold others. */
export const TUPLE = String.raw`\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)`;

const TOKEN = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[^'"()[\]{},:]+|./g;

/** The items in the bracket that opens a text, each cut at its colons. */
function itemsIn(text: string): string[][] {
  const items = [[""]];
  let depth = 0;
  for (const [token] of text.matchAll(TOKEN)) {
    if (/^[)\]}]$/.test(token) && --depth === 0) break;
    const item = items.at(-1)!;
    if (depth === 1 && token === ",") items.push([""]);
    else if (depth === 1 && token === ":") item.push("");
    else if (depth > 0) item[item.length - 1] += token;
    if (/^[([{]$/.test(token)) depth++;
  }
  return items;
}

const ESCAPES: Partial<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };

const unescaped = (text: string) =>
  text.replace(/\\(x[\da-f]{2}|u[\da-f]{4}|.)/g, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
  );

/** A number or a text without its quotation marks or its class. NumPy 2 prints 2.5 as `np.float64(2.5)`. */
export function plainValue(written: string): string {
  const text = written
    .trim()
    .replace(/^(?:(?:np|numpy)\.\w+|Decimal|Timestamp|tensor|array)\(('[^']*'|"[^"]*"|[^,()[\]]*)(?:,.*)?\)$/, "$1")
    .replace(/^np\.(True|False)_$/, "$1");
  if (/^(['"]).*\1$/.test(text)) return unescaped(text.slice(1, -1));
  return text === "None" || text === "nan" ? "" : text;
}

/** The keys and values of a dictionary. */
export const pythonFields = (text: string): [string, string | string[]][] =>
  itemsIn(text)
    .filter((item) => item.length > 1)
    .map(([key, value]) => [
      plainValue(key),
      /^\s*\[/.test(value) ? itemsIn(value).map(([item]) => plainValue(item)) : plainValue(value),
    ]);
