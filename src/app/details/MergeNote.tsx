import { counted } from "../../core/util/wording";
import { useSummary } from "../state/store";

/** What merging the sources did. */
export function MergeNote() {
  const { joined } = useSummary();
  return (
    <p>
      {joined > 0
        ? `${counted(joined, "node was", "nodes were")} joined across the sources.`
        : "No node is in more than one source."}
    </p>
  );
}
