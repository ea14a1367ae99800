import { counted } from "../../core/util/wording";
import { showTab, useSummary } from "../state/store";
import { visit } from "../state/view-actions";
import { NodeSearch } from "../ui/NodeSearch";
import { SEARCH_ID } from "./shortcuts";

export const Search = () => (
  <NodeSearch
    id={SEARCH_ID}
    label="Search"
    placeholder={`Search ${counted(useSummary().nodes, "node")}`}
    onPick={(key) => (showTab("explore"), visit(key))}
  />
);
