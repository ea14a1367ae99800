import { InputError } from "./errors";

export interface Opening {
  /** The reader keeps no chunk, so the next chunk may reuse its memory. */
  mayOverwrite?: boolean;
}

/** A file, wherever it lives. It can be opened any number of times. */
export interface ByteSource {
  name: string;
  /** The size in bytes as stored, before any decompression. */
  size: number;
  open(how?: Opening): AsyncIterable<Uint8Array>;
  /** A faster way to decompress gzip, where the platform has one. */
  gunzip?: (packed: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;
  /** Any log that SQLite keeps beside this file has been looked for, so the user need not be asked for one. */
  comesWithLogs?: boolean;
}

export interface Progress {
  stage: string;
  /** From 0 to 1, where it is known. */
  fraction?: number;
  /** How many rows have gone by. */
  rows?: number;
  /** For a map that is settling: its nodes so far, as pairs of x and y. */
  sketch?: Float32Array;
}

export type OnProgress = (progress: Progress) => void;

/** Safari's streams cannot be iterated directly. */
export async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.cancel().catch(() => {});
  }
}

export const blobSource = (name: string, blob: Blob): ByteSource => ({
  name,
  size: blob.size,
  async *open() {
    try {
      yield* chunksOf(blob.stream());
    } catch {
      throw new InputError(`${name} cannot be read any more. It may have been moved or changed: open it again.`);
    }
  },
});

/** The bytes of a file that the bundler has put inline. */
export function bytesOfDataUrl(url: string): Uint8Array<ArrayBuffer> {
  const text = atob(url.slice(url.indexOf(",") + 1));
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
