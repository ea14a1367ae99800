// A project is a zip of `project.json`, the data under `files/` and any trained vectors and map positions under `vectors/`.
import * as z from "zod";
import { InputError } from "../util/errors";
import type { ByteSource } from "../util/files";
import { LIMITS, MB } from "../util/limits";
import { filesUsed, isProject, MANIFEST, type AbsentFile } from "../model/project";
import {
  arrangementSchema,
  mapArrangementSchema,
  type Arrangement,
  type MapArrangement,
  type Recipe,
} from "../model/recipe";
import { unusedName } from "../util/strings";
import { headOf, memorySource, wholeBytes } from "../read/bytes";
import { parseJson } from "../read/formats/json-syntax";
import { isZip, unzip } from "../read/zip";
import type { Vectors } from "../text/vectors/vectors";
import { Folder, type Pieces } from "../write/output";
import { writeZip } from "../write/zip";
import { checkVersion, parseRecipe } from "./recipe-file";

const PROJECT_VERSION = 1;
/** A project is read whole, so its data must leave room under that limit for the rest. */
const MOST_PACKED_BYTES = LIMITS.unstreamedBytes - 50 * MB;

const manifestSchema = z.object({
  version: z.literal(PROJECT_VERSION),
  recipe: z.unknown(),
  /** A file with no path was too large to include. */
  files: z.array(z.object({ name: z.string(), size: z.number(), path: z.string().optional() })),
  /** At each path, 32-bit little-endian floats, word after word. */
  vectors: z.array(
    z.object({ path: z.string(), fingerprint: z.string().optional(), dimensions: z.int(), words: z.array(z.string()) }),
  ),
  arrangement: arrangementSchema.optional(),
  mapArrangement: mapArrangementSchema.optional(),
});

export interface Project {
  recipe: Recipe;
  files: readonly ByteSource[];
  trained: readonly Vectors[];
  arrangement?: Arrangement;
  mapArrangement?: MapArrangement;
}

/** The project's bytes, and the files that were too large to go in. */
export function writeProject({ recipe, files: all, trained, arrangement, mapArrangement }: Project) {
  const used = filesUsed(recipe, all);
  let room = MOST_PACKED_BYTES - trained.reduce((sum, { values }) => sum + values.byteLength, 0);
  const absent = used.toSorted((a, b) => a.size - b.size).filter(({ size }) => (room -= size) < 0);
  const contents = new Map<string, Pieces>();
  const pack = (wanted: string, content: Pieces) => {
    const path = unusedName(wanted, (taken) => contents.has(taken));
    contents.set(path, content);
    return path;
  };
  const manifest: z.infer<typeof manifestSchema> = {
    version: PROJECT_VERSION,
    recipe,
    files: used.map((file) => ({
      name: file.name,
      size: file.size,
      path: absent.includes(file) ? undefined : pack(`files/${file.name.replace(/[\\/:]/g, "_")}`, file.open()),
    })),
    vectors: trained.map(({ values, ...vectors }, at) => ({
      ...vectors,
      path: pack(`vectors/${at}.f32`, [new Uint8Array(values.buffer, values.byteOffset, values.byteLength)]),
    })),
    arrangement,
    mapArrangement,
  };
  const pieces = writeZip(new Folder([[MANIFEST, [JSON.stringify(manifest)]], ...contents]));
  return { pieces, absent: absent.map(({ name, size }): AbsentFile => ({ name, size })) };
}

export const isProjectFile = async (file: ByteSource): Promise<boolean> => isProject(file.name, await headOf(file, 64));

export async function readProject(file: ByteSource): Promise<Project & { absent: AbsentFile[] }> {
  const damaged = (cause: string) =>
    new InputError(`${file.name} is not a whole Graphloom project: ${cause}. Export or download it again.`);
  const bytes = await wholeBytes(file);
  if (!isZip(bytes)) throw damaged("it is not a zip file");
  const { entries } = await unzip(file.name, bytes, () => true);
  const entryAt = (path: string, size?: number) => {
    if (!Object.hasOwn(entries, path)) throw damaged(`${path} is missing`);
    if (size !== undefined && entries[path].length !== size) throw damaged(`${path} has changed in size`);
    return entries[path];
  };
  const json = parseJson(file.name, new TextDecoder().decode(entryAt(MANIFEST)), () => 1);
  checkVersion(file.name, "project", json, PROJECT_VERSION);
  const { data: manifest, error } = manifestSchema.safeParse(json);
  if (error) throw damaged(`${MANIFEST} is not valid at "${error.issues[0].path.join(".")}"`);
  return {
    recipe: parseRecipe(file.name, manifest.recipe),
    files: manifest.files.flatMap(({ name, path, size }) => (path ? memorySource(name, entryAt(path, size)) : [])),
    absent: manifest.files.flatMap(({ path, ...absent }) => (path ? [] : absent)),
    trained: manifest.vectors.map(({ path, ...vectors }) => ({
      ...vectors,
      values: new Float32Array(entryAt(path, 4 * vectors.dimensions * vectors.words.length).slice().buffer),
    })),
    arrangement: manifest.arrangement,
    mapArrangement: manifest.mapArrangement,
  };
}
