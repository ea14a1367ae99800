/** The shorter and the longer side, in millimetres. */
export const PAPER_SIZES = {
  a4: { title: "A4", sides: [210, 297] },
  letter: { title: "Letter", sides: [215.9, 279.4] },
  a3: { title: "A3", sides: [297, 420] },
  a2: { title: "A2", sides: [420, 594] },
  a1: { title: "A1", sides: [594, 841] },
  a0: { title: "A0", sides: [841, 1189] },
};

export const SIZE_NAMES = Object.keys(PAPER_SIZES) as (keyof typeof PAPER_SIZES)[];

/** `landscape` and `portrait` are A4. A size alone is turned to suit the picture. */
export const PAGE_NAMES = [
  "landscape",
  "portrait",
  "square",
  "slide",
  ...SIZE_NAMES.flatMap((size) => [size, `${size}-landscape`, `${size}-portrait`] as const),
] as const;
