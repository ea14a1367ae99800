import { ColoursPanel } from "./colours/ColoursPanel";
import { CorrectionsPanel } from "./corrections/CorrectionsPanel";
import { FilterPanel } from "./filter/FilterPanel";
import { GroupsPanel } from "./groups/GroupsPanel";
import { HubsPanel } from "./hubs/HubsPanel";
import { LibraryPanel } from "./library/LibraryPanel";
import { LinksPanel } from "./links/LinksPanel";
import { PatternsPanel } from "./patterns/PatternsPanel";
import { RelatedPanel } from "./related/RelatedPanel";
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
  LibraryPanel,
  RelatedPanel,
  TopicsPanel,
  HubsPanel,
  GroupsPanel,
  SourcesPanel,
  RelationsPanel,
  YearsPanel,
  ColoursPanel,
  LinksPanel,
  PatternsPanel,
  OtherTopicsPanel,
  CorrectionsPanel,
  SnapshotsPanel,
];
