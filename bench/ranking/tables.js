// The lists of public tables with their model-labelled roles, and whether a choice of columns agrees with those.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";

export const here = (name) => new URL(name, import.meta.url);

export const linesOf = (text) =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

export const listed = (name) => linesOf(readFileSync(here(name), "utf8"));

/** The folder has a folder for each repository, named OWNER+NAME. */
export const filesOf = ({ repository, files }, folder) =>
  files.map((path) => {
    const bytes = readFileSync(join(folder, repository.replace("/", "+"), basename(path)));
    return {
      name: basename(path),
      size: bytes.length,
      async *open() {
        yield new Uint8Array(bytes);
      },
    };
  });

/** In a set of several tables, a label starts with its file's name. */
export const headerOf = (label, { files }) => (files.length > 1 ? label.slice(label.indexOf(":") + 1) : label);

const plain = (header) => header.toLowerCase().replace(/[^\p{L}\d]/gu, "");

/** The group of labelled columns that has one of these headers. */
export const groupOf = (groups, headers, table) =>
  groups.find((group) =>
    group.some((label) => headers.some((header) => plain(header) === plain(headerOf(label, table)))),
  );

/** The thing that a column of nodes stands for. An id or a code in the place of a name stands for nothing. */
export function thingOf(table, { headers, isText }) {
  const group = groupOf([...table.nodes, ...table.optional], headers, table);
  const isSeries = group && new Set(group.map((label) => label.replace(/\d+/g, ""))).size === 1;
  return group && (isText || isSeries || groupOf([group.slice(0, 1)], headers, table)) ? group : undefined;
}

/** Every wanted thing gives nodes, and nothing else does but what is optional. */
export function isRight(table, columns) {
  const things = columns.map((column) => thingOf(table, column));
  return table.nodes.every((group) => things.includes(group)) && !things.includes(undefined);
}
