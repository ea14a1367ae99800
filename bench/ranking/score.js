// Scores proposals on labelled tables: at the drop, and once the columns are named.
//   node bench/ranking/score.js FOLDER [held-out.jsonl | fitting.jsonl]
import { loadCore } from "./load-core.js";
import { filesOf, groupOf, headerOf, isRight, listed } from "./tables.js";

const [folder, list = "held-out.jsonl"] = process.argv.slice(2);
const core = await loadCore();

/** The columns of nodes, each with its type, the file's headers behind it, and whether a step parts its cells. */
const nodesOf = (sources) =>
  sources.flatMap(({ steps, model: { nodes, nodeTable, yearColumn } }) => {
    const own = nodes.filter(({ column }) => column !== yearColumn && column !== nodeTable?.idColumn);
    const named = nodeTable ? [{ column: nodeTable.labelColumn ?? nodeTable.idColumn, type: nodeTable.type }] : [];
    // A key into another table is that table's nodes.
    const isKey = ({ byId }) => byId && sources.length > 1 && sources.some(({ model }) => model.nodeTable);
    return [...named, ...own.filter((rule) => !isKey(rule))].map(({ column, type }) => ({
      type,
      ...core.lineageOf(steps, column),
    }));
  });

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
