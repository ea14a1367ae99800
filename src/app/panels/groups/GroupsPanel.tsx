import { closeGroup, groupNodes } from "../../state/group-actions";
import { useSummary, useView } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { FoldedChoice } from "../../ui/FoldedChoice";
import { Section } from "../../ui/Section";

export function GroupsPanel() {
  const { groupBy } = useView();
  if (useSummary().types[0]?.kind === "keywords") return null;
  return (
    <Section title="Groups" startsClosed={groupBy === undefined}>
      <Grouping />
    </Section>
  );
}

/** A separate component, so that attributes are read only once the panel is open. */
function Grouping() {
  const { groupBy, openGroups = [] } = useView();
  const { suggested = [], others = [] } = useAnswer("groupings", {}, { ignoresView: true }) ?? {};
  const optionsOf = (own: typeof others) => own.map(({ name, title }) => [name, title] as const);
  return (
    <>
      <FoldedChoice
        label="Group by"
        none={groupBy === undefined ? "Choose what to group by" : "No groups"}
        value={groupBy}
        options={optionsOf(suggested)}
        groups={[["Others", optionsOf(others)]]}
        isFirst={() => false}
        onChange={(name) => groupNodes(name, [...suggested, ...others].find((each) => each.name === name)?.mixesTypes)}
      />
      <p className="small muted">
        Nodes that share a value become one, and their edges add up. Nodes with no value stay as they are.
        {groupBy !== undefined && " Select a group to see its members, or to open it."}
      </p>
      {openGroups.length > 0 && (
        <div className="actions wrap">
          {openGroups.map((label) => (
            <button key={label} className="link" onClick={() => closeGroup(label)}>
              Close {label}
            </button>
          ))}
        </div>
      )}
    </>
  );
}
