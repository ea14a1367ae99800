import { useState } from "react";
import { useSource } from "../data/use-source";
import { useSummary } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { MergeSection } from "./merge/MergeSection";
import { Review } from "./merge/Review";
import { NodeTableForm } from "./NodeTableForm";
import { Ontology } from "./Ontology";
import { RelationsSection } from "./RelationsSection";
import { TypesSection } from "./TypesSection";
import "./model.css";

export function ModelTab() {
  const { shown, picker } = useSource();
  const { shortName } = shown.summary;
  const isMerged = useSummary().sources.some((other) => other.shortName !== shortName);
  const ontology = useAnswer("ontology", {});
  const [page, setPage] = useState("whole");
  const pages = {
    whole: isMerged ? "All sources" : "Diagram",
    ...(isMerged && { source: `Only ${shortName}` }),
    review: "Name matches",
  };
  if (!ontology) return null;
  return (
    <div className="split">
      <aside aria-label="Types and relations">
        <MergeSection />
        {picker}
        {shown.source.model.nodeTable ? (
          <NodeTableForm shown={shown} />
        ) : (
          <p className="section">{shown.summary.understood}.</p>
        )}
        <TypesSection shown={shown} types={ontology.types} />
        {shown.source.model.nodes.length > 0 && !shown.source.rows && <RelationsSection shown={shown} />}
      </aside>
      <div className="ontology" role="region" aria-label="What the model gives" tabIndex={0}>
        <div className="actions wrap">
          {Object.entries(pages).map(([name, title]) => (
            <button key={name} className="button" aria-pressed={page === name} onClick={() => setPage(name)}>
              {title}
            </button>
          ))}
        </div>
        {page === "review" ? <Review /> : <Ontology source={page === "source" ? shortName : undefined} />}
      </div>
    </div>
  );
}
