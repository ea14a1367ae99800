import { InputError, isUserError } from "../base/errors";
import { chunksOf, type ByteSource } from "../base/files";
import { checkGrowth, headOf, slices } from "./bytes";

// Deflate can grow a thousandfold, so input goes in small pieces.
const PIECE = 2 ** 16;

/** The platform's decoder: fast, and it verifies the checksum. */
async function* inflateNatively(file: ByteSource): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream("gzip");
  const writer = writable.getWriter();
  const output = chunksOf(readable);
  let failure: { cause: unknown } | undefined;
  const feed = async () => {
    for await (const chunk of file.open()) {
      for (const piece of slices(chunk, PIECE)) await writer.write(piece as Uint8Array<ArrayBuffer>);
    }
    await writer.close();
  };
  feed().catch((cause: unknown) => {
    failure = { cause };
    writer.abort(cause).catch(() => {});
  });
  try {
    yield* output;
  } catch (error) {
    throw failure && isUserError(failure.cause) ? failure.cause : error;
  }
}

/** Browsers refuse gzip files of several members. This reads those, and throws for any other. */
async function* inflateMembers(file: ByteSource): AsyncGenerator<Uint8Array> {
  const { Gunzip } = await import("fflate");
  const ready: Uint8Array[] = [];
  let members = 1;
  const decoder = new Gunzip((chunk) => ready.push(chunk));
  decoder.onmember = () => members++;
  for await (const chunk of file.open()) {
    for (const piece of slices(chunk, PIECE)) {
      decoder.push(piece);
      yield* ready.splice(0);
    }
  }
  decoder.push(new Uint8Array(), true);
  yield* ready;
  if (members === 1) throw new Error("The only member is damaged");
}

async function* inflate(file: ByteSource): AsyncGenerator<Uint8Array> {
  let given = 0;
  const { gunzip } = file;
  for (const decode of gunzip ? [() => gunzip(file.open())] : [inflateNatively, inflateMembers]) {
    try {
      let seen = 0;
      for await (const chunk of decode(file)) {
        seen += chunk.length;
        if (seen <= given) continue;
        checkGrowth(file.name, file.size, seen);
        const fresh = chunk.subarray(chunk.length - (seen - given));
        given = seen;
        yield fresh;
      }
      return;
    } catch (error) {
      if (isUserError(error)) throw error;
    }
  }
  throw new InputError(`${file.name} is a damaged or incomplete gzip file. Download or compress it again.`);
}

/** A gzip file as its content, and any other as it is. */
export async function unpacked(file: ByteSource): Promise<ByteSource> {
  const head = await headOf(file, 2);
  return head[0] === 0x1f && head[1] === 0x8b ? { ...file, open: () => inflate(file) } : file;
}
