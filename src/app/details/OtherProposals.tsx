import { counted, formatNumber } from "../../core/util/wording";
import { applyProposal } from "../state/source-actions";
import { useAnswer } from "../state/use-answer";
import { useIsWaiting } from "../ui/Waiting";
import { Outline } from "./Outline";

/** Other graphs of the same files, each one click away. */
export function OtherProposals() {
  const proposals = useAnswer("otherProposals", undefined, { ignoresView: true });
  const isWaiting = useIsWaiting();
  if (!proposals?.length) return null;
  return (
    <section className="section" aria-label="Other ways to read it" aria-busy={isWaiting}>
      <h2>Other ways to read it</h2>
      <ul className="proposals">
        {proposals.map(({ sources, words, why, nodes, edges, sampledRows, ...outline }) => (
          <li key={words}>
            <button className="card" title={why} disabled={isWaiting} onClick={() => void applyProposal(sources)}>
              <Outline {...outline} />
              <span className="words">{words}</span>
              <span className="small muted">
                {counted(nodes, "node")} · {counted(edges, "edge")}
                {sampledRows && ` in a sample of ${formatNumber(sampledRows)} rows`}
              </span>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
