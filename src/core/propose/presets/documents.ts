import { unique } from "../../util/arrays";
import { UsageError } from "../../util/errors";
import type { NodeTableRule, Step } from "../../model/recipe";
import { unusedName } from "../../util/strings";
import { columnNames, findColumn } from "../../model/table";
import { LIBRARY_TYPES, WORK_COLUMNS } from "../../model/works";
import { relationOfHeader } from "../naming";
import { chosenColumn, documentColumn, profileNamed, type Preset, type Proposal, type Subject } from "./preset";
import { presetColumns, type PresetColumn } from "./profile";
import { hasProse, passagesOf, splitting, yearsOf } from "./prose";
import { likelyTitle, namedTitle } from "./roles";
import { isProse } from "./trios";

const TYPE = "Document";
/** A document with no title is named by its first words. */
const OPENING = "^\\s*((?:\\S{1,30}\\s+){0,7}\\S{1,30})";

const freeName = ({ sample }: Subject, name: string) => unusedName(name, (each) => columnNames(sample).includes(each));

const hasSeveralFiles = ({ sample }: Subject) => (sample.files?.length ?? 0) > 1;

interface Identity {
  steps: Step[];
  idColumn: string;
  labelColumn: string;
  type: string;
  readsLabels?: boolean;
}

function ofFiles(subject: Subject, text: string): Identity {
  const as = freeName(subject, "File");
  return { steps: [{ step: "fileName", from: text, as }], idColumn: as, labelColumn: as, type: TYPE };
}

/** Records of one work, as two searches give them, are one document. */
function ofWorks(subject: Subject): Identity {
  const [as, keyAs] = ["Work", "Work key"].map((name) => freeName(subject, name));
  const step = {
    step: "works",
    from: "Title",
    as,
    doi: "DOI",
    year: "Year",
    authors: "Authors",
    pages: "Pages",
    keyAs,
  };
  return { steps: [step], idColumn: keyAs, labelColumn: as, type: LIBRARY_TYPES.work, readsLabels: true };
}

function ofRows(subject: Subject, text: string, others: readonly PresetColumn[]): Identity {
  const named =
    chosenColumn(subject, "title") ??
    namedTitle(others) ??
    others.find(({ header }) => /^(headline|subject)$/.test(header));
  const title = named ?? likelyTitle(others.filter(({ uniqueness, filled }) => uniqueness > 0.8 && filled > 0.9));
  const [idColumn, opening] = ["Document number", "Opening"].map((name) => freeName(subject, name));
  const steps: Step[] = [{ step: "number", from: text, as: idColumn }];
  if (!title || title.filled < 1) steps.push({ step: "extract", from: text, as: opening, pattern: OPENING });
  if (title && title.filled < 1) steps.push({ step: "fill", from: title.name, fallback: opening, inferred: false });
  return { steps, idColumn, labelColumn: title?.name ?? opening, type: TYPE, ...(named && { readsLabels: true }) };
}

/** The columns that the user wants as nodes beside the documents, such as their authors. */
function joinedColumns({ sample, settings }: Subject, { idColumn, type }: NodeTableRule, text: PresetColumn) {
  const columns = unique(
    settings.nodes
      ?.split(",")
      .filter((name) => name.trim())
      .map((name) => profileNamed(sample, name)) ?? [],
  );
  if (columns.includes(text))
    throw new UsageError(
      `The column ${text.name} holds the text, so it cannot also give nodes. Choose another column.`,
    );
  const nodes = columns.map(({ name }) => ({ column: name, type: name }));
  return {
    steps: columns.flatMap(splitting),
    nodes: nodes.length > 0 ? [{ column: idColumn, type, byId: true }, ...nodes] : [],
    edges: columns.map(({ name }) => ({ from: idColumn, to: name, relation: relationOfHeader(name), directed: false })),
  };
}

/** What comes before the documents are told apart: their dates and files, or the passages of a single text. */
function preparation(subject: Subject, text: string, others: readonly PresetColumn[]) {
  const { sample } = subject;
  if (isProse(sample)) return hasSeveralFiles(subject) ? { steps: [], yearColumn: undefined } : passagesOf(subject);
  const years = yearsOf(sample, others);
  return {
    steps: [...(years ? [years] : []), ...(hasSeveralFiles(subject) ? ofFiles(subject, text).steps : [])],
    yearColumn: years?.as,
  };
}

function propose(subject: Subject): Proposal {
  const { sample, settings } = subject;
  const isBibliography = WORK_COLUMNS.every((name) => findColumn(sample, name));
  // A work's references are longer than its abstract, and its title is the next best thing.
  const ofWork = () => ["Abstract", "Title"].map((name) => profileNamed(sample, name)).find(({ filled }) => filled > 0);
  const text = chosenColumn(subject, "text") ?? (isBibliography ? ofWork() : undefined) ?? documentColumn(subject);
  const others = presetColumns(sample).filter((column) => column !== text);
  const { steps, readsLabels, ...nodeTable } =
    isProse(sample) && hasSeveralFiles(subject)
      ? ofFiles(subject, text.name)
      : isBibliography && settings.title === undefined
        ? ofWorks(subject)
        : ofRows(subject, text.name, others);
  const [first, joined] = [preparation(subject, text.name, others), joinedColumns(subject, nodeTable, text)];
  return {
    steps: [...first.steps, ...steps, ...joined.steps],
    model: {
      nodes: joined.nodes,
      edges: joined.edges,
      yearColumn: first.yearColumn,
      nodeTable,
      prose: { for: "documents", text: text.name, ...(readsLabels && { readsLabels }) },
    },
  };
}

export const documents: Preset = {
  name: "documents",
  title: "Documents that are alike",
  settings: {
    text: { title: "Text", takes: "column" },
    title: { title: "Title", takes: "column" },
    nodes: { title: "Columns to join to the documents", takes: "columns" },
  },
  // It is offered, and is never the best fit, so that settings with no preset give what they always have.
  fit: ({ sample }) => (hasProse(sample) ? 0.3 : 0),
  propose,
};
