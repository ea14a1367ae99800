// Writes the library's declarations. Those that follow from schemas are spelt out, so that its users need no zod.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";
import * as z from "zod";

const OUT = "dist/lib";
const COLUMN_TYPES = {
  text: ": string",
  number: ": number",
  boolean: ": boolean",
  "number or null": ": number | null",
  "text or null": ": string | null",
  "number, if asked for": "?: number",
};

const built = "../dist/cli/program.js";
/** @type {typeof import("../src/core/engine")} */
const { EXPORT_OPTIONS, PUBLIC_LISTS, publicOptions, recipeSchema, VIEW_OPTIONS } = await import(built);

/**
 * @param {any} schema JSON Schema, as zod writes it.
 * @returns {string}
 */
function typeOf(schema) {
  const choices = schema.enum ?? ("const" in schema ? [schema.const] : undefined);
  if (choices) return choices.map((/** @type {unknown} */ choice) => JSON.stringify(choice)).join(" | ");
  if (schema.anyOf ?? schema.oneOf) return (schema.anyOf ?? schema.oneOf).map(typeOf).join(" | ");
  if (schema.prefixItems) return `readonly [${schema.prefixItems.map(typeOf).join(", ")}]`;
  if (schema.type === "array") return `readonly (${typeOf(schema.items)})[]`;
  if (schema.type !== "object") return schema.type === "integer" ? "number" : (schema.type ?? "unknown");
  const fields = Object.entries(schema.properties ?? {}).map(([name, field]) => {
    const comment = field.description ? `/** ${field.description} */\n` : "";
    return `${comment}${name}${schema.required?.includes(name) ? "" : "?"}: ${typeOf(field)};\n`;
  });
  const others = schema.additionalProperties ? `[name: string]: ${typeOf(schema.additionalProperties)};\n` : "";
  return `{\n${fields.join("")}${others}}`;
}

const written = (/** @type {z.ZodType} */ schema) => typeOf(z.toJSONSchema(schema, { io: "input" }));

const optionsType = (/** @type {import("../src/core/engine").Options} */ options) =>
  written(z.object(publicOptions(options)));

/** @param {import("../src/core/engine").Columns} columns */
function rowType(columns) {
  if (typeof columns === "string")
    return `Record<string, ${columns === "the table's" ? "string" : "string | number | boolean | null"}>`;
  return `{ ${Object.entries(columns)
    .map(([name, type]) => `${name}${COLUMN_TYPES[type]};`)
    .join(" ")} }`;
}

/** Node's resolution needs extensions, and the errors lie beside the rest here. */
function declarationsOf(/** @type {string} */ fileName) {
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(fileName, "utf8"), { fileName });
  if (diagnostics.length > 0)
    throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, "\n")}`);
  return outputText.replace(/from "\.[^"]*?([\w-]+)"/g, 'from "./$1.js"');
}

const questions = PUBLIC_LISTS.map(
  ({ name, options, columns }) => `${name}: { options: ${optionsType(options)}; row: ${rowType(columns)} };`,
);

mkdirSync(OUT, { recursive: true });
writeFileSync(
  `${OUT}/declared.d.ts`,
  `export type Recipe = ${written(recipeSchema)};
export type ViewOptions = ${optionsType(VIEW_OPTIONS)};
export type ExportOptions = ${optionsType(EXPORT_OPTIONS)};
export interface Questions {
${questions.join("\n")}
}
`,
);
for (const path of ["library/api", "library/index", "library/node", "library/embed", "core/util/errors"])
  writeFileSync(`${OUT}/${path.split("/").at(-1)}.d.ts`, declarationsOf(`src/${path}.ts`));
