import type { Folder } from "./output";

/** Zip's own first day, so that the same content always gives the same bytes. */
const TIMELESS = new Date(1980, 0, 2);
const PACKED_ALREADY = /\.(gz|zip|xlsx|parquet|f32)$/i;

export async function* writeZip({ files }: Folder): AsyncGenerator<Uint8Array> {
  const { Zip, ZipDeflate, ZipPassThrough } = await import("fflate");
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  const encoder = new TextEncoder();
  for (const [path, content] of files) {
    const entry = PACKED_ALREADY.test(path) ? new ZipPassThrough(path) : new ZipDeflate(path, { level: 4 });
    zip.add(Object.assign(entry, { mtime: TIMELESS }));
    for await (const piece of content) {
      entry.push(typeof piece === "string" ? encoder.encode(piece) : piece);
      yield* ready.splice(0);
    }
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
