import type { Model } from "./recipe";

/** The column whose words give nodes, if the model reads one. */
export const textColumnOf = ({ trios, keywords, prose }: Model): string | undefined =>
  (trios ?? keywords ?? prose)?.text;
