import { ColoursPanel } from "./colours/ColoursPanel";
import { FilterPanel } from "./filter/FilterPanel";
import { HubsPanel } from "./hubs/HubsPanel";
import { LinksPanel } from "./links/LinksPanel";
import { PatternsPanel } from "./patterns/PatternsPanel";
import { RelationsPanel } from "./relations/RelationsPanel";
import { SourcesPanel } from "./sources/SourcesPanel";
import { YearsPanel } from "./years/YearsPanel";

/** Each draws nothing where the data gives it no meaning. */
export const PANELS = [
  HubsPanel,
  SourcesPanel,
  RelationsPanel,
  YearsPanel,
  ColoursPanel,
  LinksPanel,
  PatternsPanel,
  FilterPanel,
];
