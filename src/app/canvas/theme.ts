export interface Theme {
  background: string;
  ink: string;
  label: string;
  muted: string;
  edge: string;
}

/** The page's colours, which the canvas cannot take from CSS by itself. */
export function readTheme(): Theme {
  const style = getComputedStyle(document.documentElement);
  const [background, ink, label, muted, edge] = ["paper", "ink", "label", "muted", "edge"].map((name) =>
    longHex(style.getPropertyValue(`--${name}`)),
  );
  return { background, ink, label, muted, edge };
}

/** The minifier writes `#ffffff` as `#fff`. */
const longHex = (colour: string) => colour.trim().replace(/^#(\w)(\w)(\w)$/, "#$1$1$2$2$3$3");

/** A colour laid over a background at some opacity, as one solid colour. */
export function blend(colour: string, background: string, opacity: number): string {
  const channel = (hex: string, at: number) => parseInt(hex.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) =>
    Math.round(channel(colour, at) * opacity + channel(background, at) * (1 - opacity)),
  );
  return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}
