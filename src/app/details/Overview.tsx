import { counted } from "../../core/base/wording";
import { showTab, useSummary } from "../state/store";

export function Overview() {
  const { sources, nodes, edges, rows } = useSummary();
  return (
    <>
      <div className="section">
        <h2>What was understood</h2>
        {sources.map(({ name, understood, gaps, readNotices, stepNotices, problemCount }, at) => (
          <div key={at} className="understood">
            <p className="muted">{name}</p>
            <p>
              {[understood, ...gaps].join("; ")}.{" "}
              <button className="link" onClick={() => showTab("model")}>
                Change
              </button>
            </p>
            {[...readNotices, ...stepNotices].map((notice) => (
              <p key={notice} className="note">
                {notice}
              </p>
            ))}
            {problemCount > 0 && (
              <p className="note">
                {counted(problemCount, "row needs", "rows need")} a look.{" "}
                <button className="link" onClick={() => showTab("data")}>
                  See the data
                </button>
              </p>
            )}
          </div>
        ))}
        <p className="muted">
          {counted(rows, "row")} gave{" "}
          {edges > 0 ? `${counted(nodes, "node")} and ${counted(edges, "edge")}` : counted(nodes, "node")}.
        </p>
      </div>
      <div className="section">
        <h2>Where to start</h2>
        <ul className="tips muted">
          <li>Click a node to bring in its neighbours and see the rows behind it.</li>
          <li>Pick a hub on the left to see only what surrounds it.</li>
          <li>Click a type in the legend to leave it out.</li>
        </ul>
      </div>
    </>
  );
}
