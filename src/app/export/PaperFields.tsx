import { PAPER_SIZES } from "../../core/model/page-names";
import { inPrint, pixelsForPrint, PRINT_DPI, type Paper } from "../../core/model/paper";
import type { Size } from "../../core/model/scene";
import { formatNumber } from "../../core/util/wording";
import { ChoiceField } from "../ui/ChoiceField";

const PAGES = [
  ...Object.entries(PAPER_SIZES).flatMap(([size, { title }]) =>
    ["landscape", "portrait"].map((way) => [size === "a4" ? way : `${size}-${way}`, `${title}, ${way}`] as const),
  ),
  ["square", "Square"],
  ["slide", "Slide, 16:9"],
] as const;

export function PageField({ page, onChange }: { page: Paper["page"]; onChange: (page: Paper["page"]) => void }) {
  return (
    <ChoiceField
      label="Page"
      none="Fit the picture"
      value={page}
      options={PAGES}
      onChange={(value) => onChange(value as Paper["page"])}
    />
  );
}

interface Props {
  format: string;
  paper: Paper;
  pixels: Size;
  onResize: (longerSide: number) => void;
}

/** How large the figure will be, on a screen and in print. */
export function PrintSize({ format, paper, pixels, onResize }: Props) {
  const { width, height, dpi } = inPrint(pixels, paper, format);
  const inCm = `${[width, height].map((length) => (length / 10).toFixed(1)).join(" × ")} cm`;
  const inPixels = `${formatNumber(pixels.width)} × ${formatNumber(pixels.height)} pixels`;
  if (format !== "png") return format === "pdf" ? inCm : inPixels;
  const sharp = pixelsForPrint(paper.page) ?? 0;
  return (
    <>
      {inPixels}, or {inCm} at {Math.round(dpi)} dpi{" "}
      {Math.round(dpi) < PRINT_DPI && sharp > Math.max(pixels.width, pixels.height) && (
        <button type="button" className="link" onClick={() => onResize(sharp)}>
          Sharpen it for print
        </button>
      )}
    </>
  );
}
