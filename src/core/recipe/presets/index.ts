import type { Preset } from "../preset";
import { biographies } from "./biographies";
import { columns } from "./columns";
import { edges } from "./edges";
import { titles } from "./titles";

export const PRESETS: readonly Preset[] = [titles, biographies, edges, columns];
