// The list beside the picture of an exported page.
export const byId = (id: string): HTMLElement => document.getElementById(id)!;

export interface Line {
  text: string;
  note: string;
  choose(): void;
  /** The pointer or the focus has come to it, or left. */
  point?(isOn: boolean): void;
}

/** Labels go in as text, never as markup. */
export function list(heading: string, about: string, items: readonly Line[]): void {
  byId("heading").textContent = heading;
  byId("about").textContent = about;
  const lines = items.map((item) => {
    const [line, button, small] = ["li", "button", "small"].map((name) => document.createElement(name));
    small.textContent = item.note;
    button.append(item.text, " ", small);
    button.onclick = () => (item.choose(), byId("heading").focus({ preventScroll: true }));
    button.onpointerenter = button.onfocus = () => item.point?.(true);
    button.onpointerleave = button.onblur = () => item.point?.(false);
    line.append(button);
    return line;
  });
  byId("list").replaceChildren(...lines);
}

export const search = byId("search") as HTMLInputElement;

/** `clear` drops the selection, and lists what the search finds. */
export function start(clear: () => void): void {
  addEventListener("keydown", ({ key }) => key === "Escape" && clear());
  search.oninput = clear;
  byId("back").onclick = () => (clear(), search.focus());
  document.body.classList.add("live");
  clear();
}
