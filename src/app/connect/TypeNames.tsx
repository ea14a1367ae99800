import { formatNumber } from "../../core/util/wording";
import { renameTypeEverywhere } from "../state/rename-type";
import { askUser, useSummary } from "../state/store";
import { CommitInput } from "../ui/CommitInput";
import { useLimit } from "../ui/use-limit";

async function rename(from: string, to: string, names: readonly string[]): Promise<void> {
  const agrees = () =>
    askUser({
      title: "Two types are the same",
      text: `${from} and ${to} become one type, in which nodes of the same name are one node.`,
      choices: ["Make them one"],
    });
  if (to !== "" && to !== from && (!names.includes(to) || (await agrees()))) renameTypeEverywhere(from, to);
}

export function TypeNames() {
  const { types } = useSummary();
  const [limit, moreLinks] = useLimit(8, 50);
  const names = types.map(({ name }) => name);
  if (types.length === 0) return null;
  return (
    <div className="field" role="group" aria-label="Names of the types">
      <span className="small muted">Call the nodes</span>
      {types.slice(0, limit).map(({ name, count }, at) => (
        // Keyed by its place, a field keeps the focus when its type is renamed.
        <div key={at} className="actions">
          <CommitInput
            className="grow"
            aria-label={`Name for ${name}`}
            value={name}
            onCommit={(text) => void rename(name, text, names)}
          />
          <span className="numeric small">{formatNumber(count)}</span>
        </div>
      ))}
      {moreLinks(types.length > limit)}
    </div>
  );
}
