import { InputError, isUserError } from "../util/errors";
import { chunksOf, type ByteSource } from "../util/files";
import { memoised } from "../util/memo";
import { checkGrowth, headOf, slices } from "./bytes";

// Deflate can grow a thousandfold, so input goes in small pieces.
const PIECE = 2 ** 16;
/** zlib's code for a full window in a gzip wrapper. */
const GZIP_ONLY = 31;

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

/** The fallback for files on which platforms differ: any number of members, each checked, with zeros between or after. */
async function* inflateMembers(file: ByteSource): AsyncGenerator<Uint8Array> {
  const { Inflate } = await import("pako");
  const ready: Uint8Array[] = [];
  let member: InstanceType<typeof Inflate> | undefined;
  let stream = { avail_in: 0 };
  for await (const chunk of file.open()) {
    for (let at = 0; at < chunk.length;) {
      if (!member && chunk[at] === 0) {
        at++;
        continue;
      }
      if (!member) {
        member = new Inflate({ windowBits: GZIP_ONLY });
        member.onStart = (started) => (stream = started);
        member.onData = (data) => ready.push(data);
      }
      const piece = chunk.subarray(at, at + PIECE);
      if (!member.push(piece)) throw new Error(member.msg);
      at += piece.length - stream.avail_in;
      if (member.ended) member = undefined;
      yield* ready.splice(0);
    }
  }
  if (member) throw new Error("The last member is cut short");
}

async function* inflate(file: ByteSource): AsyncGenerator<Uint8Array> {
  let given = 0;
  const { gunzip } = file;
  for (const decode of [gunzip ? () => gunzip(file.open()) : inflateNatively, inflateMembers]) {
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

/** It is the same object each time, so that a reader can tell a file that it has parsed. */
const inflated = memoised((file: ByteSource): ByteSource => ({ ...file, open: () => inflate(file) }));

/** Decompresses a gzip file, and returns any other file unchanged. */
export async function unpacked(file: ByteSource): Promise<ByteSource> {
  const head = await headOf(file, 2);
  return head[0] === 0x1f && head[1] === 0x8b ? inflated(file) : file;
}
