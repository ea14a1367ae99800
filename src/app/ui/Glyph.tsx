import type { Look } from "../../core/model/picture";
import { shapePath } from "../../core/model/style";

/** A type's shape in its colour. */
export function Glyph({ shape, colour }: Look) {
  return (
    <svg className="glyph" viewBox="-7 -7 14 14" aria-hidden="true">
      <path d={shapePath(shape, 5)} fill={colour} />
    </svg>
  );
}
