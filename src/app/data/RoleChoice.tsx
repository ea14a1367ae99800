import { roleTitle } from "../../core/model/role";
import type { Answer } from "../../worker/engine.worker";
import { useColumnLabel } from "../attributes/use-column-title";
import { giveRole } from "../connect/actions";
import { Choice } from "../ui/Choice";

interface Props {
  source: number;
  header: string;
  role: Answer<"roles">[number];
}

/** What a column does in the graph, under its header. */
export function RoleChoice({ source, header, role: { title, isUsed, choices } }: Props) {
  const labelOf = useColumnLabel();
  return (
    <div className="role" data-used={isUsed}>
      {choices.length === 0 ? (
        title
      ) : (
        <Choice
          isQuiet
          label={`Role of ${labelOf(header)}`}
          none={title}
          value={undefined}
          options={choices.map((role, at) => [String(at), roleTitle(role)])}
          onChange={(at) => void giveRole(source, header, choices[Number(at)])}
        />
      )}
    </div>
  );
}
