import { formatNumber } from "../../core/util/wording";
import { useAnswer } from "../state/use-answer";
import { Diagram } from "./Diagram";

const MOST_LISTED = 200;

/** The types and relations of one source, or of the whole graph. */
export function Ontology({ source }: { source?: string }) {
  const ontology = useAnswer("ontology", { source });
  if (!ontology) return null;
  return (
    <>
      <Diagram ontology={ontology} />
      <table className="listing" aria-label="Relations in the graph">
        <thead>
          <tr>
            <th>Relation</th>
            <th>Between</th>
            {["Edges", "Least weight", "Greatest", "Total"].map((heading) => (
              <th key={heading} className="numeric">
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
                {[edges, min, max, sum].map((amount, place) => (
                  <td key={place} className="numeric">
                    {formatNumber(amount)}
                  </td>
                ))}
              </tr>
            ))}
        </tbody>
      </table>
      {ontology.relations.length > MOST_LISTED && (
        <p className="muted">and {formatNumber(ontology.relations.length - MOST_LISTED)} more</p>
      )}
    </>
  );
}
