import type { Preset } from "../preset";
import { columns } from "./columns";
import { edges } from "./edges";
import { titles } from "./titles";

export const PRESETS: readonly Preset[] = [titles, edges, columns];
