import type { Preset } from "./preset";
import { biographies } from "./biographies";
import { columns } from "./columns";
import { documents } from "./documents";
import { edges } from "./edges";
import { keywords } from "./keywords";
import { names } from "./names";
import { terms } from "./terms";
import { titles } from "./titles";
import { trios } from "./trios";

export const PRESETS: readonly Preset[] = [
  titles,
  biographies,
  edges,
  trios,
  keywords,
  terms,
  names,
  documents,
  columns,
];
