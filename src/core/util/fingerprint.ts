/** FNV-1a, over whole numbers. */
export class Fingerprint {
  private hash = 0x811c9dc5;

  add(value: number): void {
    this.hash = Math.imul(this.hash ^ value, 0x01000193);
  }

  addText(text: string): void {
    for (let at = 0; at < text.length; at++) this.add(text.charCodeAt(at));
  }

  get value(): number {
    return this.hash >>> 0;
  }
}
