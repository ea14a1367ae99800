import { InputError, reasonOf, UsageError } from "../core/util/errors";
import { blobSource, type ByteSource } from "../core/util/files";
import type { Input } from "./api";

export type Located = ByteSource & { path?: string };

/** What a platform with files of its own adds. */
export interface Disk {
  /** Undefined for a web address. */
  pathOf?(given: string | URL): string | undefined;
  openPaths?(paths: readonly string[]): Promise<Located[]>;
  filesBeside?(names: readonly string[], path: string): Promise<Located[]>;
}

export const isInput = (value: object | string): value is Input =>
  typeof value === "string" || value instanceof URL || "stream" in value || "rows" in value;

async function fetched(address: string | URL, signal?: AbortSignal): Promise<ByteSource> {
  const refuse = (cause: string) => new InputError(`${String(address)} could not be fetched: ${cause}.`);
  try {
    const response = await fetch(address, { signal });
    if (!response.ok) throw refuse(`it answered with error ${response.status}`);
    const { pathname, protocol } = new URL(response.url || address);
    const name = protocol.startsWith("http") ? pathname.split("/").findLast(Boolean) : undefined;
    return blobSource(decodeURIComponent(name ?? "data"), await response.blob());
  } catch (error) {
    signal?.throwIfAborted();
    throw error instanceof InputError ? error : refuse(reasonOf(error));
  }
}

function inMemory(input: Exclude<Input, string | URL>): ByteSource {
  if ("stream" in input) return blobSource(input.name, input as File);
  if (typeof input.name !== "string" || !Array.isArray(input.rows))
    throw new UsageError("Open a path, a URL, a File or { name, rows }, or a list of them.");
  const json = JSON.stringify(input.rows, (_, value: unknown) => (typeof value === "bigint" ? String(value) : value));
  return blobSource(input.name, new Blob([json]));
}

export async function filesOf(disk: Disk, inputs: readonly Input[], signal?: AbortSignal): Promise<Located[]> {
  const isAddress = (input: Input) => typeof input === "string" || input instanceof URL;
  const paths = inputs.map((input) => (isAddress(input) ? disk.pathOf?.(input) : undefined));
  // Together, paths with the same last part are told apart by their folders.
  if (paths.every((path) => path !== undefined)) return (await disk.openPaths?.(paths)) ?? [];
  const files = inputs.map(async (input, at) =>
    paths[at] !== undefined
      ? disk.openPaths!([paths[at]])
      : [isAddress(input) ? await fetched(input, signal) : inMemory(input)],
  );
  return (await Promise.all(files)).flat();
}
