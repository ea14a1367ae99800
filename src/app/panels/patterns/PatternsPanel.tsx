import { X } from "lucide-react";
import { useState } from "react";
import type { PatternQuestion } from "../../../core/model/recipe";
import { changeRecipe } from "../../state/history";
import { useRecipe, useStore } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { IconButton } from "../../ui/IconButton";
import { Section } from "../../ui/Section";
import { useLimit } from "../../ui/use-limit";
import { Builder } from "./Builder";
import { QuestionForm } from "./QuestionForm";
import "./patterns.css";

export function PatternsPanel() {
  const { sources, questions } = useRecipe();
  return (
    <Section
      title="Patterns"
      startsClosed={
        !questions?.length &&
        !sources.some(({ preset, model }) => model.untilColumn && preset !== "ties" && preset !== "things")
      }
    >
      <Patterns />
    </Section>
  );
}

function Patterns() {
  const { questions: kept = [] } = useRecipe();
  const selection = useStore((state) => state.selection);
  const asked = useStore((state) => state.asked);
  const offer = useAnswer("questions", { about: selection?.kind === "node" ? selection.key : undefined });
  const [draft, setDraft] = useState<PatternQuestion>({ pattern: "" });
  const [mode, setMode] = useState<"build" | "text">();
  const [limit, moreLinks] = useLimit(5, 20);
  const ask = (question: PatternQuestion) => {
    setDraft(question);
    useStore.setState({ asked: question });
  };
  const forget = (at: number) => void changeRecipe((recipe) => ({ ...recipe, questions: kept.toSpliced(at, 1) }));
  const modeButton = (own: typeof mode, name: string) => (
    <button className="button" aria-pressed={mode === own} onClick={() => setMode(mode === own ? undefined : own)}>
      {name}
    </button>
  );
  return (
    <>
      <ul className="ranking">
        {[...kept, ...(offer?.ready.slice(0, limit) ?? [])].map((question, at) => (
          <li key={at}>
            <button
              aria-current={asked?.title === question.title && asked?.where === question.where}
              onClick={() => ask(question)}
            >
              {question.title ?? question.pattern}
            </button>
            {at < kept.length && (
              <IconButton icon={X} label={`Forget ${question.title ?? question.pattern}`} onClick={() => forget(at)} />
            )}
          </li>
        ))}
      </ul>
      {moreLinks(offer && offer.ready.length > limit)}
      <div className="actions">
        {modeButton("build", "Build your own")}
        {modeButton("text", "Edit as text")}
      </div>
      {mode === "build" && offer && <Builder relations={offer.relations} onChange={setDraft} />}
      {mode && <QuestionForm question={draft} onChange={setDraft} onAsk={() => ask(draft)} />}
    </>
  );
}
