import { listed } from "../../util/wording";

/** A list that is short enough for a chip. */
export const few = (items: readonly string[], word = "and") => listed(items, { most: 3, word });

export const anyOf = (values: readonly string[]) =>
  few(
    values.map((value) => value || "(empty)"),
    "or",
  );
