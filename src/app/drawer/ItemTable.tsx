import { useDeferredValue, useState } from "react";
import { Button, Dialog, DialogTrigger, Popover } from "react-aria-components";
import { isViz, type Owner } from "../../core/model/attribute";
import { toggled, unique } from "../../core/util/arrays";
import { counted } from "../../core/util/wording";
import { groupsOf } from "../attributes/groups";
import { ANOTHER_TOTAL, TotalDialog } from "../attributes/TotalDialog";
import { saveList } from "../export/save";
import { askForEdge, askForNode } from "../hand/actions";
import { AddButton } from "../hand/RowTools";
import { useAnswer } from "../state/use-answer";
import { useListChoice } from "../state/use-list-choice";
import { Check } from "../ui/Check";
import { PAGE_ROWS } from "../ui/long-tables";
import { Grid } from "./Grid";
import { SaveMenu } from "./SaveMenu";

interface ChoicesProps {
  owner: Owner;
  shown: string[];
  onChange: (shown: string[]) => void;
}

function ColumnChoices({ owner, shown, onChange }: ChoicesProps) {
  const all = useAnswer("attributes", { chosen: shown }, { ignoresView: true })?.[owner] ?? [];
  const offered = all.filter(
    ({ name }) => !isViz(name) && (owner === "node" || !["relation", "weight"].includes(name)),
  );
  const [isComposing, setComposing] = useState(false);
  const groups = groupsOf(offered).map(
    ([heading, options]) =>
      options.length > 0 && (
        <div key={heading} role="group" aria-label={heading}>
          <header>{heading}</header>
          {options.map(([name, title]) => (
            <Check key={name} isOn={shown.includes(name)} onChange={() => onChange(toggled(shown, name))}>
              {title}
            </Check>
          ))}
        </div>
      ),
  );
  return (
    <>
      {groups}
      <button className="link" onClick={() => setComposing(true)}>
        {ANOTHER_TOTAL.title}
      </button>
      {isComposing && (
        <TotalDialog
          owner={owner}
          onChoose={(name) => onChange(unique([...shown, name]))}
          onClose={() => setComposing(false)}
        />
      )}
    </>
  );
}

export function ItemTable({ owner }: { owner: Owner }) {
  const [search, setSearch] = useState("");
  const [shown, setShown] = useListChoice(`${owner}Columns`);
  const [sorting, setSorting] = useListChoice(`${owner}Sorting`);
  const query = { owner, shown, sorting, search: useDeferredValue(search) };
  const head = useAnswer("grid", { ...query, first: 0, count: PAGE_ROWS });
  return (
    <>
      <div className="actions tools">
        <span className="muted name" role="status" aria-label="Rows in the table">
          {head && counted(head.total, owner)}
        </span>
        <input
          type="search"
          aria-label="Search the table"
          placeholder="Search"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <AddButton
          what={owner === "node" ? "a node" : "an edge"}
          onClick={() => (owner === "node" ? askForNode() : askForEdge())}
        />
        <DialogTrigger>
          <Button className="button">Columns</Button>
          <Popover className="popover column-choices" placement="top end" offset={4} containerPadding={12}>
            <Dialog aria-label="Columns">
              <ColumnChoices
                owner={owner}
                shown={shown ?? head?.columns.flatMap(({ name }) => name ?? []) ?? []}
                onChange={setShown}
              />
            </Dialog>
          </Popover>
        </DialogTrigger>
        <SaveMenu onSave={(format) => saveList("table", query, {}, format)} />
      </div>
      {head?.caveats.map((caveat) => (
        <p key={caveat} className="small muted caveat">
          {caveat}
        </p>
      ))}
      {head ? (
        <Grid query={query} head={head} onSort={setSorting} />
      ) : (
        <p className="section muted body">Reading the attributes…</p>
      )}
    </>
  );
}
