import { useState } from "react";
import { counted, formatNumber, shorten } from "../../core/util/wording";
import { useDrawing } from "../canvas/drawing";
import { Review } from "../model/merge/Review";
import { useAnswer } from "../state/use-answer";
import { ModalForm } from "../ui/ModalForm";
import { settleNames } from "./actions";
import "./cleaning.css";

const LONGEST_NAME = 50;

function Notice({ onReview }: { onReview: () => void }) {
  const found = useAnswer("alikeNames", {}, { ignoresView: true });
  if (!found) return null;
  const { sure, total = sure, example } = found;
  const [one, other] = example.map((name) => shorten(name, LONGEST_NAME));
  return (
    <section className="section" aria-label="Names that look alike">
      <p aria-live="polite">
        {counted(total, "pair of names looks", "pairs of names look")} alike{total > 1 ? ", such as" : ":"} “{one}” and
        “{other}”.
      </p>
      <div className="actions wrap">
        {sure > 0 && (
          <button className="button" onClick={() => settleNames("sure")}>
            {sure === 1 ? "Join the sure pair" : `Join the ${formatNumber(sure)} sure pairs`}
          </button>
        )}
        <button className="link" onClick={onReview}>
          Review the names
        </button>
      </div>
    </section>
  );
}

/** Says in Explore that some nodes may be one, because every count there is wrong until they are joined. */
export function AlikeNames() {
  const [isReviewing, setReviewing] = useState(false);
  // Comparing names must not hold up the first picture.
  const isDrawn = useDrawing((state) => state.scene !== undefined);
  return (
    <>
      {isDrawn && <Notice onReview={() => setReviewing(true)} />}
      {isReviewing && (
        <ModalForm title="Names that look alike" isWide staysOpen onClose={() => setReviewing(false)}>
          <Review />
        </ModalForm>
      )}
    </>
  );
}
