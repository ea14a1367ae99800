import { counted } from "../../core/util/wording";
import { showTab, useSummary } from "../state/store";
import { useAnswer } from "../state/use-answer";

/** What merging the sources did, and what it left to the user. */
export function MergeNote() {
  const { joined } = useSummary();
  const waiting = useAnswer("review", { joined: false, limit: 0 }, { ignoresView: true })?.total;
  return (
    <p>
      {joined > 0
        ? `${counted(joined, "node was", "nodes were")} joined across the sources.`
        : "No node is in more than one source."}{" "}
      {waiting === 0 && "No pair awaits review."}
      {!!waiting && (
        <button className="link" onClick={() => showTab("model")}>
          {counted(waiting, "pair awaits", "pairs await")} review
        </button>
      )}
    </p>
  );
}
