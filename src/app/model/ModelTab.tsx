import { formatNumber } from "../../core/base/wording";
import { useSource } from "../data/use-source";
import { useAnswer } from "../state/use-answer";
import { Diagram } from "./Diagram";
import { NodeTableForm } from "./NodeTableForm";
import { PresetSection } from "./PresetSection";
import { RelationsSection } from "./RelationsSection";
import { TypesSection } from "./TypesSection";
import "./model.css";

const MOST_LISTED = 200;

export function ModelTab() {
  const { shown, picker } = useSource();
  const ontology = useAnswer("ontology");
  if (!ontology) return null;
  return (
    <div className="split">
      <aside aria-label="Types and relations">
        {picker}
        {shown.source.model.nodeTable ? <NodeTableForm shown={shown} /> : <PresetSection shown={shown} />}
        <TypesSection shown={shown} types={ontology.types} />
        {!shown.source.model.nodeTable && <RelationsSection shown={shown} />}
      </aside>
      <div className="ontology" role="region" aria-label="Ontology" tabIndex={0}>
        <Diagram ontology={ontology} />
        <table className="listing" aria-label="Relations in the graph">
          <thead>
            <tr>
              <th>Relation</th>
              <th>Between</th>
              {["Edges", "Least weight", "Greatest", "Total"].map((heading) => (
                <th key={heading} className="figure">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {ontology.relations
              .slice(0, MOST_LISTED)
              .map(({ relation, sourceType, targetType, directed, edges, min, max, sum }, at) => (
                <tr key={at}>
                  <td>{relation}</td>
                  <td>
                    {sourceType} {directed ? "→" : "–"} {targetType}
                  </td>
                  {[edges, min, max, sum].map((figure, place) => (
                    <td key={place} className="figure">
                      {formatNumber(figure)}
                    </td>
                  ))}
                </tr>
              ))}
          </tbody>
        </table>
        {ontology.relations.length > MOST_LISTED && (
          <p className="muted">and {formatNumber(ontology.relations.length - MOST_LISTED)} more</p>
        )}
      </div>
    </div>
  );
}
