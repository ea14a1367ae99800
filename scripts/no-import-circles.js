// An ESLint rule. Unlike import/no-cycle it follows imports of types too, since those tie two files together as well.
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

/** An editor keeps ESLint running, so a file's imports are read again after this long. */
const FRESH_MS = 30_000;

/** @type {Map<string, { readAt: number, imports: string[] }>} */
const known = new Map();

const fileOf = (/** @type {string} */ from, /** @type {string} */ specifier) =>
  [".ts", ".tsx", "/index.ts"]
    .map((ending) => resolve(dirname(from), specifier) + ending)
    .find((path) => specifier.startsWith(".") && existsSync(path));

function importsOf(/** @type {string} */ file) {
  if (Date.now() - (known.get(file)?.readAt ?? 0) > FRESH_MS) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, "utf8"));
    known.set(file, {
      readAt: Date.now(),
      imports: importedFiles.flatMap(({ fileName }) => fileOf(file, fileName) ?? []),
    });
  }
  return known.get(file)?.imports ?? [];
}

/** The shortest chain of imports from one file to another, if there is any. */
function chainOf(/** @type {string} */ start, /** @type {string} */ goal) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

/** @type {import("eslint").Rule.RuleModule} */
export const noImportCircles = {
  create(context) {
    const check = (/** @type {import("estree").Node & { source?: import("estree").Literal | null }} */ node) => {
      const target = node.source && fileOf(context.filename, String(node.source.value));
      const chain = target && chainOf(target, context.filename);
      if (chain)
        context.report({
          node,
          message: `Imports go in a circle: ${chain.map((file) => relative(context.cwd, file)).join(" → ")}.`,
        });
    };
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
