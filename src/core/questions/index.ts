import { figure, lossesPanel, storyStep } from "./export";
import {
  bestLayoutPanel,
  hasCommunitiesPanel,
  scenePanel,
  mappablePanel,
  savedPlacesPanel,
  layoutsPanel,
} from "./scene";
import { attributesPanel } from "./attributes";
import { builtInTable } from "./built-in-table";
import { coloursList, coloursPanel, colourSharesPanel } from "./colours";
import { compareList, comparePanel } from "./compare";
import { componentsList } from "./components";
import { crosstabChoices, crosstabList, crosstabPanel } from "./crosstab";
import { edgePanel } from "./edge";
import { edgesList } from "./edges";
import { factsPanel } from "./facts";
import { findList, findPanel } from "./find";
import { contentsPanel, findingsPanel, viewRowsList } from "./findings";
import { gridKeys, gridList, gridPanel, gridRow } from "./grid";
import { groupingsPanel, groupPanel } from "./groups";
import { hubsPanel } from "./hubs";
import { infoList } from "./info";
import { keywordQuery } from "./keyword-query";
import { libraryPanel } from "./library";
import { lineagePanel } from "./lineage";
import { linkPanel } from "./link";
import { linksList, linksPanel } from "./links";
import { communitiesList, communitiesPanel, mapList } from "./map";
import { alikeNames, matchesList, review, settling } from "./matches";
import { keepMistake, mistake } from "./mistake";
import { neighboursList } from "./neighbours";
import { nodePanel } from "./node";
import { nodesList } from "./nodes";
import { ontology } from "./ontology";
import { page } from "./page";
import { pathsList, pathsPanel } from "./paths";
import { placeOfRow } from "./place-of-row";
import { proposalsList } from "./proposals";
import { refs } from "./refs";
import { lostNamesPanel, regionPanel } from "./region";
import { relatedList } from "./related";
import { relationsList, relationsPanel } from "./relations";
import { presetsPanel } from "./presets";
import { roles } from "./roles";
import { rowsList } from "./rows";
import { searchPanel } from "./search";
import { galleryPanel, imageFilePanel } from "./gallery";
import { severalPanel } from "./several";
import { sharedList } from "./shared";
import { sourceRowsList, rowsPanel } from "./source-rows";
import { spreadPanel } from "./spread";
import { statsList, statsPanel } from "./stats";
import { stepInput } from "./step-input";
import { stepKinds } from "./step-kinds";
import { suggestedQuestions } from "./suggested-questions";
import { termsPanel } from "./terms";
import { topicsList, topicsPanel } from "./topics";
import { mainTotalPanel, totalPanel } from "./totals";
import { joinableValues } from "./joinable-values";
import { valuesList, valuesPanel } from "./values";
import { weightForTopics } from "./weight-for-topics";
import { wholeRow } from "./whole-row";
import { columnsPanel } from "./columns";
import { withChoice } from "./with-choice";
import { withSteps } from "./with-steps";
import { correctedList, edgeKinds, lastRowNodes, relationBetween, rowForm, typedEdge, withCells } from "./writing";
import { yearsList, yearsPanel } from "./years";
import { byName } from "./define";

/** Each is a command, and a method of the library. */
export const PUBLIC_LISTS = [
  infoList,
  proposalsList,
  nodesList,
  edgesList,
  relationsList,
  rowsList,
  linksList,
  compareList,
  findList,
  pathsList,
  relatedList,
  topicsList,
  componentsList,
  statsList,
  crosstabList,
  mapList,
  communitiesList,
  matchesList,
] as const;

/** The page saves these others as CSV. */
export const LISTS = byName([
  ...PUBLIC_LISTS,
  yearsList,
  coloursList,
  valuesList,
  neighboursList,
  sharedList,
  sourceRowsList,
  viewRowsList,
  gridList,
  correctedList,
]);

/** What the page shows. Each panel ignores its own filter, so that the user can choose again. */
export const PANELS = byName([
  figure,
  storyStep,
  lossesPanel,
  relationsPanel,
  hubsPanel,
  yearsPanel,
  colourSharesPanel,
  communitiesPanel,
  comparePanel,
  coloursPanel,
  linksPanel,
  valuesPanel,
  searchPanel,
  nodePanel,
  lineagePanel,
  edgePanel,
  linkPanel,
  libraryPanel,
  rowsPanel,
  wholeRow,
  page,
  placeOfRow,
  stepKinds,
  builtInTable,
  stepInput,
  withSteps,
  withCells,
  rowForm,
  lastRowNodes,
  edgeKinds,
  relationBetween,
  typedEdge,
  presetsPanel,
  ontology,
  suggestedQuestions,
  mistake,
  findPanel,
  findingsPanel,
  contentsPanel,
  pathsPanel,
  review,
  alikeNames,
  settling,
  joinableValues,
  refs,
  keywordQuery,
  termsPanel,
  topicsPanel,
  weightForTopics,
  columnsPanel,
  roles,
  withChoice,
  attributesPanel,
  totalPanel,
  mainTotalPanel,
  factsPanel,
  spreadPanel,
  keepMistake,
  gridPanel,
  gridKeys,
  gridRow,
  groupingsPanel,
  groupPanel,
  crosstabPanel,
  crosstabChoices,
  severalPanel,
  galleryPanel,
  imageFilePanel,
  statsPanel,
  scenePanel,
  layoutsPanel,
  bestLayoutPanel,
  hasCommunitiesPanel,
  mappablePanel,
  savedPlacesPanel,
  regionPanel,
  lostNamesPanel,
]);
