// Numbers distinct texts, as a Map would, but lets a kernel compute their hashes beforehand.

/** FNV-1a, folded so that its low bits are well mixed. Never 0. It must agree with the hash in `kernels/csv-scan.ts`. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15) || 1;
}

export class TextIndex {
  /** Open-addressed pairs: a hash, and its text's number. */
  private slots = new Int32Array(2 ** 11);

  /** New texts are appended to `texts`, which must be distinct. */
  constructor(private texts: string[]) {
    for (const text of texts.splice(0)) this.numberOf(text, hashOf(text));
  }

  numberOf(text: string, hash: number): number {
    const { slots, texts } = this;
    const mask = slots.length - 2;
    let at = (hash << 1) & mask;
    for (; slots[at] !== 0; at = (at + 2) & mask)
      if (slots[at] === hash && texts[slots[at + 1]] === text) return slots[at + 1];
    slots[at] = hash;
    slots[at + 1] = texts.length;
    if (3 * texts.push(text) > slots.length) this.slots = spreadOut(slots);
    return texts.length - 1;
  }
}

function spreadOut(old: Int32Array): Int32Array<ArrayBuffer> {
  const slots = new Int32Array(old.length * (old.length < 2 ** 19 ? 4 : 2));
  const mask = slots.length - 2;
  for (let from = 0; from < old.length; from += 2) {
    if (old[from] === 0) continue;
    let at = (old[from] << 1) & mask;
    while (slots[at] !== 0) at = (at + 2) & mask;
    slots[at] = old[from];
    slots[at + 1] = old[from + 1];
  }
  return slots;
}
