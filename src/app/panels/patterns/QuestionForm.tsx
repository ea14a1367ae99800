import type { PatternQuestion } from "../../../core/model/recipe";
import { useAnswer } from "../../state/use-answer";
import { Check } from "../../ui/Check";
import { Field } from "../../ui/Field";

const FIELDS = [
  { name: "Pattern", key: "pattern", part: "pattern", example: "(a)-[e]->(b); !(b)-[]->(a)" },
  { name: "Where", key: "where", part: "condition", example: "a.type = 'Artist' and e.weight > 1" },
  { name: "Select", key: "select", part: "selection", example: "a.label, e.relation" },
] as const;
const CONTEXT = 22;

interface Props {
  question: PatternQuestion;
  onChange: (question: PatternQuestion) => void;
  onAsk: () => void;
}

/** A question as editable text, with any mistake marked where it is. */
export function QuestionForm({ question, onChange, onAsk }: Props) {
  const mistake = useAnswer("mistake", question);
  // The answer may lag behind the typing, and then refers to outdated text.
  const isAt = (part: string, text = "") => mistake?.part === part && mistake.text === text && text.trim() !== "";
  const change = (changes: Partial<PatternQuestion>) =>
    onChange({ ...question, ...changes, title: undefined, headings: undefined, rankedBy: undefined });
  return (
    <>
      {FIELDS.map(({ name, key, part, example }) => (
        <Field key={key} name={name}>
          <textarea
            className="code"
            rows={1}
            aria-label={name}
            aria-invalid={isAt(part, question[key])}
            spellCheck={false}
            placeholder={example}
            value={question[key] ?? ""}
            onChange={({ target }) => change({ [key]: target.value })}
          />
          {mistake && isAt(part, question[key]) && (
            <p className="mistake" role="alert">
              <code>
                {mistake.text.slice(Math.max(0, mistake.position - CONTEXT), mistake.position)}
                <mark>{mistake.text.charAt(mistake.position) || " "}</mark>
                {mistake.text.slice(mistake.position + 1, mistake.position + CONTEXT / 2)}
              </code>
              At character {mistake.position + 1}: {mistake.reason}
            </p>
          )}
        </Field>
      ))}
      <div className="checks">
        <Check isOn={question.distinct} onChange={(isOn) => change({ distinct: isOn || undefined })}>
          Equal rows once
        </Check>
        <Check isOn={question.count} onChange={(isOn) => change({ count: isOn || undefined })}>
          Count them
        </Check>
      </div>
      <button className="button primary" disabled={mistake !== null} onClick={onAsk}>
        Ask
      </button>
    </>
  );
}
