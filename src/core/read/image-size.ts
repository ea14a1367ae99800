import type { Size } from "../model/scene";

/** The type and size of a PNG or a JPEG, from its header. Anything else, or one that is cut short, has none. */
export function imageSize(bytes: Uint8Array): (Size & { type: string }) | undefined {
  if (bytes.length < 32) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (view.getUint32(0) === 0x89504e47) {
    const isWhole = String.fromCharCode(...bytes.subarray(-64)).includes("IEND");
    return isWhole ? { type: "image/png", width: view.getUint32(16), height: view.getUint32(20) } : undefined;
  }
  if (view.getUint16(0) !== 0xffd8) return undefined;
  for (let at = 2; at + 9 < bytes.length && bytes[at] === 0xff; at += 2 + view.getUint16(at + 2))
    // These markers start a baseline, an extended and a progressive frame.
    if ([0xc0, 0xc1, 0xc2].includes(bytes[at + 1]))
      return { type: "image/jpeg", width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
  return undefined;
}
