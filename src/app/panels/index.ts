import { ColoursPanel } from "./colours/ColoursPanel";
import { CorrectionsPanel } from "./corrections/CorrectionsPanel";
import { FilterPanel } from "./filter/FilterPanel";
import { GroupsPanel } from "./groups/GroupsPanel";
import { HubsPanel } from "./hubs/HubsPanel";
import { FirstLinksPanel, LinksPanel } from "./links/LinksPanel";
import { PatternsPanel } from "./patterns/PatternsPanel";
import { RelationsPanel } from "./relations/RelationsPanel";
import { SnapshotsPanel } from "./snapshots/SnapshotsPanel";
import { SourcesPanel } from "./sources/SourcesPanel";
import { TermsPanel } from "./terms/TermsPanel";
import { OtherTopicsPanel, TopicsPanel } from "./topics/TopicsPanel";
import { YearsPanel } from "./years/YearsPanel";

/** A panel renders nothing if it does not apply to the data. */
export const PANELS = [
  FilterPanel,
  TermsPanel,
  FirstLinksPanel,
  TopicsPanel,
  HubsPanel,
  LinksPanel,
  YearsPanel,
  GroupsPanel,
  SourcesPanel,
  RelationsPanel,
  ColoursPanel,
  PatternsPanel,
  OtherTopicsPanel,
  CorrectionsPanel,
  SnapshotsPanel,
];
