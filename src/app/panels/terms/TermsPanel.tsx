import { X } from "lucide-react";
import { useState } from "react";
import { termsRuleOf, type TermsRule } from "../../../core/model/terms";
import { fold } from "../../../core/util/strings";
import { counted, listed } from "../../../core/util/wording";
import { saveList } from "../../export/save";
import { useRecipe } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { visit } from "../../state/view-actions";
import { Bar } from "../../ui/Bar";
import { Field } from "../../ui/Field";
import { IconButton } from "../../ui/IconButton";
import { NumberField } from "../../ui/NumberField";
import { Section } from "../../ui/Section";
import { useLimit } from "../../ui/use-limit";
import { add, bringBack, join, separate, setCount, strikeOut, takeBack, type Term } from "./actions";
import "./terms.css";

export function TermsPanel() {
  const rule = useRecipe().sources.map(termsRuleOf).find(Boolean);
  return rule ? <Terms rule={rule} /> : null;
}

function Terms({ rule }: { rule: TermsRule }) {
  const [text, setText] = useState("");
  // They stay chosen while the user searches for the next.
  const [chosen, setChosen] = useState<Term[]>([]);
  const [limit, moreLinks] = useLimit(8, 40);
  const answer = useAnswer("terms", { text, limit });
  const { terms = [], hasMore, count } = answer ?? {};
  const sought = text.trim();
  const isChosen = ({ key }: Term) => chosen.some((other) => other.key === key);
  const leave = ({ key }: Term) => setChosen(chosen.filter((other) => other.key !== key));
  const names = listed(chosen.map(({ label }) => label));
  return (
    <Section title="Terms" onSave={() => saveList("nodes", { of: rule.type, rank: "rows" })}>
      <div className="term-fields">
        <Field name="Find or add a term">
          <input
            type="search"
            aria-label="Find or add a term"
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
        </Field>
        <NumberField name="How many" value={rule.count} usual={count?.toString()} isCount onChange={setCount} />
      </div>
      <ul className="ranking">
        {terms.map((term) => (
          <li key={term.key}>
            <input
              type="checkbox"
              aria-label={`Choose ${term.label} to join`}
              title="Choose two or more terms to join them"
              checked={isChosen(term)}
              onChange={() => (isChosen(term) ? leave(term) : setChosen([...chosen, term]))}
            />
            <button title={`${term.label}: ${counted(term.passages, "passage")}`} onClick={() => visit(term.key)}>
              <span className="name">{term.label}</span>
              <Bar value={term.passages} most={terms[0].passages} />
            </button>
            <IconButton icon={X} label={`Strike out ${term.label}`} onClick={() => (leave(term), strikeOut(term))} />
          </li>
        ))}
      </ul>
      {moreLinks(hasMore)}
      {sought && answer && !terms.some(({ label }) => fold(label) === fold(sought)) && (
        <button className="link" onClick={() => add(sought)}>
          Add “{sought}” as a term
        </button>
      )}
      {chosen.length > 0 && (
        <div className="actions">
          <span className="grow small muted" role="status">
            {chosen.length > 1
              ? `${names} will be one term, called ${chosen[0].label}.`
              : `Choose a term to join to ${names}.`}
          </span>
          <button className="button" disabled={chosen.length < 2} onClick={() => (join(chosen), setChosen([]))}>
            Join
          </button>
          <button className="link" onClick={() => setChosen([])}>
            Cancel
          </button>
        </div>
      )}
      <Changes
        name="Struck out"
        undoing="Bring back"
        groups={rule.stopWords?.map((word) => [word])}
        onUndo={bringBack}
      />
      <Changes name="Joined" undoing="Separate" groups={rule.joined} onUndo={separate} />
      <Changes name="Added" undoing="Take back" groups={rule.keepWords?.map((word) => [word])} onUndo={takeBack} />
    </Section>
  );
}

interface ChangesProps {
  name: string;
  undoing: string;
  groups: string[][] | undefined;
  onUndo: (first: string) => void;
}

/** The user's changes of one kind, each of which a click takes back. */
function Changes({ name, undoing, groups, onUndo }: ChangesProps) {
  if (!groups?.length) return null;
  return (
    <Field name={name}>
      <div className="chips" role="group" aria-label={name}>
        {groups.map((words) => {
          const label = `${undoing} ${listed(words)}`;
          return (
            <button key={words[0]} className="chip" aria-label={label} title={label} onClick={() => onUndo(words[0])}>
              <span className="name">{words.join(" + ")}</span>
              <X aria-hidden="true" />
            </button>
          );
        })}
      </div>
    </Field>
  );
}
