import { X } from "lucide-react";
import { describeCorrection, lapseWording } from "../../../core/model/corrections";
import { describeJoin } from "../../../core/model/joined-values";
import { formatNumber } from "../../../core/util/wording";
import { useColumnTitle } from "../../attributes/use-column-title";
import { removeJoin } from "../../cleaning/actions";
import { removeCorrection } from "../../state/corrections";
import { useRecipe, useSummary } from "../../state/store";
import { IconButton } from "../../ui/IconButton";
import { Section } from "../../ui/Section";

export function CorrectionsPanel() {
  const { corrections = [], joinedValues = [] } = useRecipe();
  const { lapses } = useSummary();
  const titleOf = useColumnTitle();
  const count = corrections.length + joinedValues.length;
  if (count === 0) return null;
  return (
    <Section
      title="Corrections"
      aside={<span className="muted">{formatNumber(count)}</span>}
      startsClosed={lapses.flat().length === 0}
    >
      <ol className="corrections">
        {joinedValues
          .map((join) => describeJoin({ ...join, column: titleOf(join.column) }))
          .map((wording, at) => (
            <li key={at} className="actions">
              <span className="grow">{wording}</span>
              <IconButton icon={X} label={`Take back: ${wording}`} onClick={() => removeJoin(at)} />
            </li>
          ))}
        {corrections
          .map((each) => describeCorrection(each, titleOf))
          .map((wording, at) => (
            <li key={at}>
              <div className="actions">
                <span className="grow">{wording}</span>
                <IconButton icon={X} label={`Take back: ${wording}`} onClick={() => removeCorrection(at)} />
              </div>
              {lapses[at]?.length > 0 && <p className="note">{lapseWording(corrections[at], lapses[at])}</p>}
            </li>
          ))}
      </ol>
    </Section>
  );
}
