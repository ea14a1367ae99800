import { X } from "lucide-react";
import { useEffect, useState } from "react";
import type { PatternQuestion } from "../../../core/model/recipe";
import { counted } from "../../../core/util/wording";
import { useDrawing } from "../../canvas/drawing";
import { saveList } from "../../export/save";
import { changeRecipe, changeView } from "../../state/history";
import { select, useStore, useView } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { drawAnswer } from "../../state/view-actions";
import { IconButton } from "../../ui/IconButton";
import { ModalForm } from "../../ui/ModalForm";
import { SortableTable, type Sorting } from "../../ui/SortableTable";
import { useLimit } from "../../ui/use-limit";

/** Highlights a match, after adding any of its nodes that are missing from the picture. */
function showMatch(keys: string[]): void {
  const drawn = new Set(useDrawing.getState().scene?.nodes.key);
  select({ kind: "match", keys });
  if (keys.every((key) => drawn.has(key))) return;
  const absent = keys.filter((key) => !drawn.has(key));
  changeView(({ expanded }) => ({ expanded: [...expanded, ...absent.map((node) => ({ node, count: 0 }))] }));
}

/** A question's answer, under the picture. It fills as the search goes on. */
export function Results({ question }: { question: PatternQuestion }) {
  const { matches } = useView();
  const [sorting, setSorting] = useState<Sorting>();
  const [limit, moreLinks] = useLimit(100, 400);
  const [turn, setTurn] = useState(0);
  const [isPaused, setPaused] = useState(false);
  const [isNaming, setNaming] = useState(false);
  const found = useAnswer("find", { question, sorting, limit, turn, isPaused });
  const isSearching = found?.state === "searching" && !isPaused;
  useEffect(() => {
    const next = isSearching ? setTimeout(() => setTurn(found.turn + 1)) : undefined;
    return () => clearTimeout(next);
  }, [isSearching, found]);

  const isDrawn = JSON.stringify(matches) === JSON.stringify(question);
  const keep = (title: string) =>
    void changeRecipe((recipe) => ({ ...recipe, questions: [...(recipe.questions ?? []), { ...question, title }] }));
  const progress = found?.state === "searching" ? (isPaused ? " before you stopped it" : " so far…") : "";
  return (
    <section className="results" aria-label="Results">
      <header>
        <h2 className="name">{question.title ?? "Your question"}</h2>
        <p className="grow muted" role="status">
          {found ? counted(found.rowCount, "row") + progress : "Searching…"}
        </p>
        {found?.state === "searching" && (
          <button className="button" onClick={() => setPaused(!isPaused)}>
            {isPaused ? "Go on" : "Cancel"}
          </button>
        )}
        <button
          className="button"
          aria-pressed={isDrawn}
          onClick={() => drawAnswer(isDrawn ? {} : { matches: question })}
        >
          Show on graph
        </button>
        <button className="button" onClick={() => void saveList("find", { ...question, sorting, asFound: true })}>
          CSV
        </button>
        <button className="button" onClick={() => setNaming(true)}>
          Keep
        </button>
        <IconButton icon={X} label="Close the results" onClick={() => useStore.setState({ asked: undefined })} />
      </header>
      <div className="scroller" tabIndex={0}>
        {found?.advice && <p className="note">{found.advice}</p>}
        {found && (
          <SortableTable
            headings={found.headings}
            rows={found.rows.map(({ cells }) => cells)}
            sorting={sorting}
            onSort={setSorting}
            onPick={(at) => showMatch(found.rows[at].keys)}
          />
        )}
        {moreLinks(found && found.rowCount > limit)}
      </div>
      {isNaming && (
        <ModalForm
          title="Keep this question in the recipe"
          action="Keep"
          onSubmit={(fields) => keep(fields.get("title") as string)}
          onClose={() => setNaming(false)}
        >
          <input name="title" aria-label="Name of the question" required autoFocus defaultValue={question.title} />
        </ModalForm>
      )}
    </section>
  );
}
