import { ChevronRight } from "lucide-react";
import { fileSources } from "../../core/model/by-hand";
import { textColumnOf } from "../../core/model/text-column";
import { useStore } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { useIsWaiting, WaitingScope } from "../ui/Waiting";
import { CONNECT_ID } from "./actions";
import { ColumnList } from "./ColumnList";
import { EdgeChoices } from "./EdgeChoices";
import { Presets } from "./Presets";
import { Readings } from "./Readings";
import { TypeNames } from "./TypeNames";
import { WholeTitles } from "./WholeTitles";
import "./connect.css";

/** The one place that says what the rows mean, and changes it. */
export function Connect() {
  const isOpen = useStore((state) => state.isConnecting === true);
  const id = useStore((state) => state.doc!.id);
  return (
    <section className="section connect" aria-labelledby={CONNECT_ID}>
      <h2>
        <button id={CONNECT_ID} aria-expanded={isOpen} onClick={() => useStore.setState({ isConnecting: !isOpen })}>
          What do you want to connect?
          <ChevronRight aria-hidden="true" />
        </button>
      </h2>
      {isOpen && (
        <WaitingScope key={id}>
          <Choices />
        </WaitingScope>
      )}
    </section>
  );
}

function Choices() {
  const answer = useAnswer("columns", undefined, { ignoresView: true });
  const isWaiting = useIsWaiting();
  const count = useStore((state) => fileSources(state.doc!.recipe.sources).length);
  const readsText = useStore((state) => state.doc!.recipe.sources.some(({ model }) => textColumnOf(model)));
  const hasColumns = !readsText || answer?.tables.some(({ isText }) => !isText);
  return (
    <div className="choices" aria-busy={isWaiting}>
      {count === 0 && <p className="muted">There is no file yet. Open one, and its names join those that you drew.</p>}
      {answer?.tables.length === count && count > 0 && (
        <>
          {readsText && <Readings tables={answer.tables} />}
          <WholeTitles />
          {hasColumns && <ColumnList answer={answer} />}
          {!readsText && <Readings tables={answer.tables} />}
          <TypeNames />
          {hasColumns && <EdgeChoices answer={answer} />}
          {hasColumns && <Presets tables={answer.tables} />}
        </>
      )}
    </div>
  );
}
