import { best } from "../core/util/arrays";
import type { NodeInfo, Point } from "../core/model/scene";

const DIRECTIONS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const BUTTON_STYLE =
  "position:absolute;width:26px;height:26px;padding:0;border:0;border-radius:50%;background:none;translate:-50% -50%";

/** A node at its place on the screen. */
export type Target = Pick<NodeInfo, "key" | "label" | "type"> & Point;

interface Events {
  onPick(key: string, adds: boolean): void;
  onMenu(key: string, at: Point): void;
  onFocus(key: string | undefined): void;
}

/** An unseen button over each node, for keyboards and screen readers. Arrow keys go to the nearest node that way. */
export class Targets {
  private group = Object.assign(document.createElement("div"), { className: "node-targets" });
  private targets: readonly Target[] = [];
  private buttons = new Map<string, HTMLButtonElement>();
  private current?: string;

  constructor(
    container: HTMLElement,
    private events: Events,
  ) {
    this.group.setAttribute("role", "group");
    this.group.setAttribute("aria-label", "Nodes in the picture");
    this.group.style.cssText = "position:absolute;inset:0;overflow:clip;pointer-events:none";
    container.append(this.group);
  }

  show(targets: readonly Target[]): void {
    const [hadFocus, before] = [this.group.contains(document.activeElement), this.buttons];
    this.targets = targets;
    this.buttons = new Map(targets.map(({ key }) => [key, before.get(key) ?? this.buttonFor(key)]));
    if (!this.buttons.has(this.current ?? "")) this.current = targets.at(0)?.key;
    for (const { key, label, type, x, y } of targets) {
      const button = this.buttons.get(key)!;
      button.setAttribute("aria-label", `${label}, ${type}`);
      button.tabIndex = key === this.current ? 0 : -1;
      Object.assign(button.style, { left: `${x}px`, top: `${y}px` });
    }
    const [keys, had] = [[...this.buttons.keys()], [...before.keys()]];
    if (keys.length === had.length && keys.every((key, at) => key === had[at])) return;
    this.group.replaceChildren(...this.buttons.values());
    // The focus stays in the picture, even when its node has gone.
    if (hadFocus) this.buttons.get(this.current!)?.focus({ preventScroll: true });
  }

  close(): void {
    this.group.remove();
  }

  private buttonFor(key: string): HTMLButtonElement {
    const button = document.createElement("button");
    button.type = "button";
    button.style.cssText = BUTTON_STYLE;
    button.onclick = ({ shiftKey }) => this.events.onPick(key, shiftKey);
    button.onblur = () => this.events.onFocus(undefined);
    button.onfocus = () => {
      this.buttons.get(this.current!)?.setAttribute("tabindex", "-1");
      [this.current, button.tabIndex] = [key, 0];
      this.events.onFocus(key);
    };
    button.oncontextmenu = (event) => {
      event.preventDefault();
      const { left, bottom } = button.getBoundingClientRect();
      this.events.onMenu(key, { x: left, y: bottom });
    };
    button.onkeydown = (event) => {
      const direction = DIRECTIONS[event.key];
      // Not every browser passes Shift on to the click that Enter makes.
      if (event.key === "Enter" && event.shiftKey) this.events.onPick(key, true);
      else if (direction) this.move(key, direction);
      else return;
      event.preventDefault();
    };
    return button;
  }

  private move(key: string, direction: Point): void {
    const from = this.targets.find((target) => target.key === key)!;
    const next = best(this.targets, (target) => {
      const [x, y] = [target.x - from.x, target.y - from.y];
      const ahead = x * direction.x + y * direction.y;
      return ahead > 0 ? -ahead - 2 * Math.abs(x * direction.y - y * direction.x) : -Infinity;
    });
    if (next) this.buttons.get(next.key)!.focus({ preventScroll: true });
  }
}
