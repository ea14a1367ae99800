import type { Theme } from "../../core/model/style";

/** The page's colours, which the canvas cannot take from CSS by itself. */
export function readTheme(): Theme {
  const style = getComputedStyle(document.documentElement);
  const [background, ink, label, muted, edge, sea] = ["paper", "ink", "label", "muted", "edge", "sea"].map((name) =>
    longHex(style.getPropertyValue(`--${name}`)),
  );
  return { background, ink, label, muted, edge, sea };
}

/** The minifier writes `#ffffff` as `#fff`. */
const longHex = (colour: string) => colour.trim().replace(/^#(\w)(\w)(\w)$/, "#$1$1$2$2$3$3");
