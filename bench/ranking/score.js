// Scores proposals on labelled tables: at the drop, and once the columns are named.
//   node bench/ranking/score.js FOLDER [held-out.jsonl | fitting.jsonl]
import { loadCore } from "./load-core.js";
import { filesOf, groupOf, headerOf, isRight, listed } from "./tables.js";

const [folder, list = "held-out.jsonl"] = process.argv.slice(2);
const core = await loadCore();

/** The columns of nodes, each with its type, its steps and the file's headers behind it. A key has those of the names that it leads to. */
function nodesOf(sources) {
  const tables = sources.flatMap(({ steps, model: { nodeTable } }) =>
    nodeTable ? { type: nodeTable.type, ...core.lineageOf(steps, nodeTable.labelColumn ?? nodeTable.idColumn) } : [],
  );
  const reached = new Set();
  const columns = sources.flatMap(({ steps, model: { nodes, nodeTable, yearColumn } }) =>
    nodes
      .filter(({ column }) => column !== yearColumn && column !== nodeTable?.idColumn)
      .map(({ column, type, byId }) => {
        const own = core.lineageOf(steps, column);
        const table = byId && !nodeTable ? tables.find((each) => each.type === type) : undefined;
        reached.add(table);
        return { ...own, type, headers: [...own.headers, ...(table?.headers ?? [])] };
      }),
  );
  return [...tables.filter((table) => !reached.has(table)), ...columns];
}

function faultsOf(table, samples, options) {
  const sources = core.chooseSources(samples, options);
  if (table.isMatrix) return sources[0].preset === "matrix" ? [] : ["no matrix"];
  const nodes = nodesOf(sources);
  const texts = samples
    .flatMap((sample) => core.profileTable(sample).columns())
    .filter(({ holds }) => holds === "text");
  const columns = nodes.map(({ headers }) => ({ headers, isText: texts.some(({ name }) => headers.includes(name)) }));
  if (!isRight(table, columns)) return [`nodes from ${nodes.map(({ headers }) => headers[0]).join(", ")}`];
  if (!options.connect) return [];
  const nodeOf = (label) =>
    nodes.find(({ headers }) => groupOf([groupOf(table.nodes, [headerOf(label, table)], table) ?? []], headers, table));
  const areOneKind = (a, b) => table.sameKind.some((kind) => kind.includes(a) && kind.includes(b));
  const wanted = table.nodes.map(([first]) => first);
  const kinds = wanted.flatMap((a, at) =>
    wanted
      .slice(at + 1)
      .flatMap((b) => (areOneKind(a, b) && nodeOf(a).type !== nodeOf(b).type ? `${a} and ${b} are two types` : [])),
  );
  const partsCells = ({ step, commas, into }) => ["split", "items", "names"].includes(step) || commas || into;
  const isTable = !/\.json/.test(table.files[0]);
  const lists = table.lists.filter(
    (label) => isTable && wanted.includes(label) && !nodeOf(label).steps.some(partsCells),
  );
  return [...kinds, ...lists.map((label) => `${label} is not parted`)];
}

const tables = listed(list);
const right = { "at the drop": 0, "with the columns named": 0 };
for (const table of tables) {
  const samples = await core.samplesIn(filesOf(table, folder));
  const connect = table.nodes.map(([first]) => (table.files.length > 1 ? first : headerOf(first, table)));
  for (const [how, options] of [
    ["at the drop", {}],
    ["with the columns named", table.isMatrix ? {} : { connect }],
  ]) {
    let faults;
    try {
      faults = faultsOf(table, samples, options);
    } catch (error) {
      faults = [error.message];
    }
    if (faults.length === 0) right[how]++;
    else
      console.log(`${table.repository} ${table.files[0]}, ${how}: ${faults.join("; ")} (wanted ${connect.join(", ")})`);
  }
}
for (const [how, count] of Object.entries(right)) console.log(`${count} of ${tables.length} are right ${how}.`);
