import CRC32 from "crc-32";

const SIGNATURE_LENGTH = 8;
/** A chunk's length, type and checksum. */
const CHUNK_FRAME = 12;
const METRES_PER_INCH = 0.0254;

/** A PNG that says how large it prints, in a `pHYs` chunk. Any that it had is dropped. */
export function withResolution(png: Uint8Array, dpi: number): Uint8Array<ArrayBuffer>[] {
  const chunk = new Uint8Array(CHUNK_FRAME + 9);
  const fields = new DataView(chunk.buffer);
  fields.setUint32(0, 9);
  chunk.set(new TextEncoder().encode("pHYs"), 4);
  for (const at of [8, 12]) fields.setUint32(at, Math.round(dpi / METRES_PER_INCH));
  // The unit is the metre.
  chunk[16] = 1;
  fields.setInt32(17, CRC32.buf(chunk.subarray(4, 17)));

  const given = new DataView(png.buffer, png.byteOffset, png.byteLength);
  const pieces = [png.slice(0, SIGNATURE_LENGTH)];
  for (let at = SIGNATURE_LENGTH, end; at + CHUNK_FRAME <= png.length; at = end) {
    end = at + CHUNK_FRAME + given.getUint32(at);
    const type = String.fromCharCode(...png.subarray(at + 4, at + 8));
    if (type !== "pHYs") pieces.push(png.slice(at, end));
    if (type === "IHDR") pieces.push(chunk);
  }
  return pieces;
}
