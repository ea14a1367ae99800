import { useState, type KeyboardEvent } from "react";
import { absenceWording } from "../../../core/model/absences";
import type { Decision } from "../../../core/model/recipe";
import { unique } from "../../../core/util/arrays";
import { counted, formatNumber, listed } from "../../../core/util/wording";
import type { Answer } from "../../../worker/engine.worker";
import { settleNames } from "../../cleaning/actions";
import { latest } from "../../state/history";
import { decide, forgetDecision } from "../../state/source-actions";
import { useStore, useSummary } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { Choice } from "../../ui/Choice";
import { useLimit } from "../../ui/use-limit";

type Pair = Answer<"review">["pairs"][number];

const KEYS: Partial<Record<string, boolean>> = { y: true, a: true, n: false, r: false };
const idOf = ({ a, b }: Pick<Decision, "a" | "b">) =>
  JSON.stringify([a, b].map(({ source, label, id }) => [source, label, id]));
const refsOf = ({ a, b }: Pair) => ({ a: a.ref, b: b.ref });

/** Pairs of nodes that may be one, to accept or reject. */
export function Review() {
  const [list, setList] = useState<string>();
  // The recipe that is being built counts too, so that a decision shows at once.
  const decisions = useStore((state) => latest(state).doc.recipe.merge?.decisions) ?? [];
  const lists = [
    ["joined", "Joined unasked"],
    ["decided", `Your decisions (${formatNumber(decisions.length)})`],
  ] as const;
  const picker = <Choice label="Which pairs" none="To review" value={list} options={lists} onChange={setList} />;
  return (
    <section className="review" aria-label="Name matches">
      {list === "decided" ? (
        <Decided decisions={decisions} picker={picker} />
      ) : (
        <Proposed key={list} joined={list === "joined"} decisions={decisions} picker={picker} />
      )}
    </section>
  );
}

function Proposed({ joined, decisions, picker }: { joined: boolean; decisions: Decision[]; picker: React.ReactNode }) {
  const [limit, moreLinks] = useLimit(40, 100);
  const [cursor, setCursor] = useState(0);
  const answer = useAnswer("review", { joined, limit });
  const { hasSeveralSources } = useSummary();
  const done = new Set(decisions.map(idOf));
  const pairs = answer?.pairs.filter((pair) => !done.has(idOf(refsOf(pair)))) ?? [];
  const sure = answer?.sure.filter((pair) => !done.has(idOf(pair))) ?? [];
  const current = Math.min(cursor, pairs.length - 1);
  const judge = (pair: Pair, same: boolean) => decide([{ ...refsOf(pair), same }]);
  const onKey = (event: KeyboardEvent<HTMLElement>) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const verdict = event.ctrlKey || event.metaKey ? undefined : KEYS[event.key.toLowerCase()];
    if (current < 0 || (step ?? verdict) === undefined) return;
    event.preventDefault();
    if (verdict !== undefined) return judge(pairs[current], verdict);
    const next = Math.max(0, Math.min(current + step!, pairs.length - 1));
    setCursor(next);
    event.currentTarget.children[next].scrollIntoView({ block: "nearest" });
  };
  return (
    <>
      <div className="actions wrap">
        {picker}
        <span className="grow muted" role="status">
          {answer ? counted(answer.total - (answer.pairs.length - pairs.length), "pair") : "Looking…"}
        </span>
        {sure.length > 0 && (
          <button className="button" onClick={() => settleNames("sure")}>
            Accept the {formatNumber(sure.length)} sure
          </button>
        )}
        <button className="button" disabled={pairs.length === 0} onClick={() => settleNames("accept", joined)}>
          Accept all
        </button>
        <button className="button" disabled={pairs.length === 0} onClick={() => settleNames("reject", joined)}>
          Reject all
        </button>
      </div>
      <p className="small muted">In the list, ↑ and ↓ move, Y accepts and N rejects.</p>
      <ul className="pairs-to-review" aria-label="Pairs" tabIndex={0} onKeyDown={onKey}>
        {pairs.map((pair, at) => (
          <li key={idOf(refsOf(pair))} aria-current={at === current} onClick={() => setCursor(at)}>
            {[pair.a, pair.b].map(({ ref, facts }, side) => (
              <div key={side}>
                <strong>{ref.label}</strong> {hasSeveralSources && <span className="small muted">{ref.source}</span>}
                <p className="small muted">{facts.join(" · ")}</p>
              </div>
            ))}
            <div className="actions">
              <span className="numeric" title="How alike the two labels are">
                {Math.round(100 * pair.score)}%
              </span>
              <button className="button" onClick={() => judge(pair, true)}>
                Accept
              </button>
              <button className="button" onClick={() => judge(pair, false)}>
                Reject
              </button>
            </div>
            {pair.conflicts.length > 0 && <p className="mistake">Their facts conflict: {pair.conflicts.join("; ")}.</p>}
          </li>
        ))}
      </ul>
      {moreLinks(answer && answer.total > limit)}
    </>
  );
}

function Decided({ decisions, picker }: { decisions: Decision[]; picker: React.ReactNode }) {
  const [limit, moreLinks] = useLimit(100, 500);
  const { sources, recipe, decisionLapses } = useSummary();
  const names = sources.map(({ shortName }) => shortName);
  const lapses = new Map(recipe.merge?.decisions?.map((decision, at) => [idOf(decision), decisionLapses[at]]));
  const absent = unique(decisions.flatMap(({ a, b }) => [a.source, b.source])).filter((name) => !names.includes(name));
  const resting = decisions.filter(({ a, b }) => absent.includes(a.source) || absent.includes(b.source));
  return (
    <>
      <div className="actions">{picker}</div>
      {resting.length > 0 && (
        <p className="note">
          {counted(resting.length, "decision has", "decisions have")} no effect until you add {listed(absent)} again.
        </p>
      )}
      <ul>
        {decisions
          .toReversed()
          .slice(0, limit)
          .map((decision) => (
            <li key={idOf(decision)} className="actions">
              <div className="grow">
                {decision.a.label} <span className="muted">{decision.same ? "is" : "is not"}</span> {decision.b.label}
                {!!lapses.get(idOf(decision))?.length && (
                  <p className="note">{absenceWording("This decision", lapses.get(idOf(decision))!)}</p>
                )}
              </div>
              <button className="link" onClick={() => forgetDecision(decision)}>
                Take back
              </button>
            </li>
          ))}
      </ul>
      {moreLinks(decisions.length > limit)}
    </>
  );
}
