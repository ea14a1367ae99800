import { InputError } from "../../util/errors";
import { memoised } from "../../util/memo";
import type { Table } from "../../model/table";
import { UNTYPED } from "../../graph/merge/merge";
import { EDGE_HEADERS } from "../profile/preset-lexicon";
import { chosenColumn, derivation, type Preset, type Proposal, type Subject } from "./preset";
import { allPresetColumns, presetColumns, type PresetColumn } from "./profile";
import { endsOf, isCategory, isText, namedDate } from "./roles";

/** The first of these headers that the table has. */
const withHeader = (columns: readonly PresetColumn[], ...headers: string[]) =>
  headers.flatMap((wanted) => columns.filter(({ header }) => header === wanted)).at(0);

const saysDirection = ({ values }: PresetColumn) =>
  values.every((value) => /^((un)?directed|mutual|true|false|yes|no|0|1)$/i.test(value));

const saysYesOrNo = ({ values }: PresetColumn) => values.every((value) => /^(true|false|yes|no|0|1)$/i.test(value));

function rolesIn(subject: Subject) {
  const columns = presetColumns(subject.sample);
  const ends = endsOf(allPresetColumns(subject.sample));
  const source = chosenColumn(subject, "source") ?? ends?.source;
  const target = chosenColumn(subject, "target") ?? ends?.target;
  const rest = columns.filter((column) => column !== source && column !== target);
  const direction = withHeader(rest.filter(saysDirection), ...EDGE_HEADERS.direction);
  const numeric = rest.filter(({ numbers }) => numbers > 0.5);
  return {
    ends,
    source,
    target,
    rest,
    direction,
    weight: chosenColumn(subject, "weight") ?? withHeader(numeric, ...EDGE_HEADERS.weight),
    relation: withHeader(
      rest.filter((column) => column !== direction),
      ...EDGE_HEADERS.relation,
    ),
    // So few edges may be inferred that the sample has none.
    inferred: allPresetColumns(subject.sample).find((column) => column.header === "inferred" && saysYesOrNo(column)),
    // As a Spark job writes them.
    years: withHeader(
      rest.filter(({ years }) => years > 0.5),
      "years",
    ),
    until: withHeader(allPresetColumns(subject.sample), "until"),
    date: namedDate(rest),
  };
}

export const edges: Preset = {
  name: "edges",
  title: "Each row an edge",
  settings: {
    source: { title: "Edges start at", takes: "column" },
    target: { title: "Edges end at", takes: "column" },
    weight: { title: "Weights", takes: "column" },
  },

  fit(subject) {
    const { ends, source, target, rest, relation, date } = rolesIn(subject);
    if (!source || !target) return 0;
    if (ends?.isCertain || subject.settings.source) return 5;
    // Letters or flights with more to say than their two ends make a richer graph by their columns.
    return (date && source.header !== "from") || rest.some((column) => column !== relation && isCategory(column))
      ? 0.9
      : 3;
  },

  propose(subject) {
    const { sample, name } = subject;
    const roles = rolesIn(subject);
    const [source, target] = roles.source && roles.target ? [roles.source, roles.target] : presetColumns(sample);
    if (!target) throw new InputError(`${sample.name} needs a source and a target column for the preset "edges".`);
    const date = roles.years ?? roles.date;
    const years = date && derivation(sample, "year", date.name, "Year", { pick: roles.years ? "every" : "latest" });
    const until = roles.years && roles.until && derivation(sample, "year", roles.until.name, "Last year", {});
    const areEnds = [source, target].every((end) => end === roles.ends?.source || end === roles.ends?.target);
    const type = (areEnds && roles.ends?.subject) || UNTYPED;
    return {
      steps: [years, until].filter((step) => step !== undefined),
      model: {
        nodes: [source, target].map((column) => ({ column: column.name, type, byId: true })),
        edges: [
          {
            from: source.name,
            to: target.name,
            relation: name,
            relationColumn: roles.relation?.name,
            directed: true,
            directedColumn: roles.direction?.name,
            weightColumn: roles.weight?.name,
            inferredColumn: roles.inferred?.name,
          },
        ],
        yearColumn: years?.as,
        untilColumn: until?.as,
      },
    };
  },
};

/** What this preset makes of a table whose headers plainly say that it holds edges. */
export const plainEdges = memoised((sample: Table) => {
  const subject = { sample, name: "", settings: {} };
  if (edges.fit(subject) < 3) return undefined;
  const { steps, model } = edges.propose(subject);
  return { ...model.edges[0], type: model.nodes[0].type, date: steps.at(0)?.from };
});

export function plainEdgeType(sample: Table, from: string, to: string): string | undefined {
  const plain = plainEdges(sample);
  return plain?.from === from && plain.to === to ? plain.type : undefined;
}

/** The model of a table that describes the nodes of an edge table beside it; undefined if it does not look like one. */
export function proposeNodeTable(sample: Table, isNamedNodes: boolean): Proposal | undefined {
  const columns = allPresetColumns(sample);
  const label = withHeader(columns, ...EDGE_HEADERS.label);
  const id = withHeader(columns, ...EDGE_HEADERS.id) ?? (isNamedNodes ? (label ?? columns[0]) : undefined);
  if (!id || (!isNamedNodes && columns.length > 2 && !withHeader(columns, "label"))) return undefined;
  const type = withHeader(columns.filter(isText), ...EDGE_HEADERS.type);
  return {
    steps: [],
    model: {
      nodes: [],
      edges: [],
      nodeTable: { idColumn: id.name, labelColumn: label?.name, type: UNTYPED, typeColumn: type?.name },
    },
  };
}
