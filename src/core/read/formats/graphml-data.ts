import { VIZ } from "../../model/attribute";
import { markupText } from "./markup-text";
import type { XmlAttributes } from "./xml";

const YED_LABELS = new Set(["NodeLabel", "EdgeLabel", "Label.Text"]);

/** What lies within a `data` or `default` element: text, or yEd's drawing instructions with a label among them. */
export class DataContent {
  /** How many elements are open within it. */
  depth = 0;
  text = "";
  label?: string;
  readonly look: Record<string, string | number> = {};
  private labelText?: string;
  /** A group has one style for when it is open and one for when it is closed, each with a label. */
  private styles?: { depth: number; shown: number; at: number };

  open(name: string, given: XmlAttributes): void {
    this.depth++;
    if (name === "Realizers") this.styles = { depth: this.depth + 1, shown: Number(given.active ?? 0), at: -1 };
    else if (this.depth === this.styles?.depth) this.styles.at++;
    if (YED_LABELS.has(name)) this.labelText = "";
    else if (name === "Label") this.offer(given.Text ?? "");
    else if (name === "Fill" && given.color) this.look[VIZ.colour] ??= given.color;
    else if (name === "Geometry") {
      const [x, y, width, height] = [given.x, given.y, given.width, given.height].map(Number);
      this.look[VIZ.x] ??= x + width / 2;
      this.look[VIZ.y] ??= -y - height / 2;
    }
  }

  add(piece: string): void {
    this.text += piece;
    if (this.labelText !== undefined) this.labelText += piece;
  }

  close(name: string): void {
    this.depth--;
    if (!YED_LABELS.has(name)) return;
    this.offer(this.labelText ?? "");
    this.labelText = undefined;
  }

  private offer(text: string): void {
    const label = /^\s*<html>/i.test(text) ? markupText(text) : text.trim();
    if (label !== "" && this.styles?.at === this.styles?.shown) this.label ??= label;
  }
}
