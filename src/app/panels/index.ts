import { ColoursPanel } from "./colours/ColoursPanel";
import { FilterPanel } from "./filter/FilterPanel";
import { HubsPanel } from "./hubs/HubsPanel";
import { LinksPanel } from "./links/LinksPanel";
import { YearsPanel } from "./years/YearsPanel";

/** Each draws nothing where the data gives it no meaning. */
export const PANELS = [HubsPanel, YearsPanel, ColoursPanel, LinksPanel, FilterPanel];
