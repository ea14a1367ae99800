import { ArrowLeftRight } from "lucide-react";
import type { EdgeRule, Source } from "../../core/model/recipe";
import { isAmong } from "../../core/model/role";
import type { Answer } from "../../worker/engine.worker";
import { useColumnOptions, useColumnTitle } from "../attributes/use-column-title";
import { changeModel } from "../state/source-actions";
import { useRecipe } from "../state/store";
import { Choice } from "../ui/Choice";
import { ChoiceField } from "../ui/ChoiceField";
import { IconButton } from "../ui/IconButton";
import { giveRole } from "./actions";

/** The direction, weight and date of the edges of each table that gives some. */
export function EdgeChoices({ answer: { tables, connected } }: { answer: Answer<"columns"> }) {
  const { sources } = useRecipe();
  const asOptions = useColumnOptions();
  const places = connected.flatMap(({ columns }) => columns);
  const joining = [...tables.keys()].filter((at) => {
    const { edges, keywords, prose } = sources[at].model;
    return edges.length > 0 || keywords || (prose && !tables[at].isText);
  });
  return joining.map((table) => {
    const { name, columns, date } = tables[table];
    const { edges } = sources[table].model;
    const free = columns.filter((column) => !isAmong(places, { table, column: column.name }));
    const namesOf = (test: (column: (typeof free)[number]) => boolean) =>
      asOptions(free.filter(test).map((column) => column.name));
    return (
      <div key={table} className="choices" role="group" aria-label={`Edges of ${name}`}>
        {joining.length > 1 && <h3 className="name small">{name}</h3>}
        {edges.some(({ from, to }) => from !== to) && (
          <div className="field">
            <span className="small muted">Direction</span>
            {edges.map(
              (edge, at) =>
                edge.from !== edge.to && <Direction key={at} table={table} source={sources[table]} at={at} />,
            )}
          </div>
        )}
        <div className="form-grid">
          {edges.length > 0 && (
            <ChoiceField
              label="Weigh edges by"
              none="Their rows"
              value={edges.find(({ weightColumn }) => weightColumn)?.weightColumn}
              options={namesOf(({ hasNumbers }) => hasNumbers)}
              onChange={(column) => void giveRole(table, column, { is: "weight" })}
            />
          )}
          <ChoiceField
            label="Date rows by"
            none="No date"
            value={date}
            options={namesOf(({ hasYears }) => hasYears)}
            groups={[
              [
                "Other columns",
                namesOf(({ hasYears, values }) => !hasYears && values.some((value) => /\d/.test(value))),
              ],
            ]}
            onChange={(column) => void giveRole(table, column, { is: "date" })}
          />
        </div>
      </div>
    );
  });
}

function Direction({ table, source: { model }, at }: { table: number; source: Source; at: number }) {
  const { from, to, directed, directedColumn } = model.edges[at];
  const change = (changes: Partial<EdgeRule>) =>
    changeModel(table, (own) => ({ ...own, edges: own.edges.with(at, { ...own.edges[at], ...changes }) }));
  const titleOf = useColumnTitle();
  // A type's name is enough, unless two columns share it.
  const [start, end] = [from, to].map((name) => {
    const type = model.nodes.find(({ column }) => column === name)?.type;
    return type !== undefined && model.nodes.filter((rule) => rule.type === type).length === 1 ? type : titleOf(name);
  });
  const ways = [
    ["arrow", `${start} → ${end}`],
    ["line", `${start} – ${end}, undirected`],
    ...(directedColumn ? [["column", `${start} to ${end}, as ${directedColumn} says`] as const] : []),
  ] as const;
  return (
    <div className="actions direction">
      <Choice
        label={`Direction between ${titleOf(from)} and ${titleOf(to)}`}
        value={directedColumn ? "column" : directed ? "arrow" : "line"}
        options={ways}
        onChange={(way) => change({ directed: way === "arrow", directedColumn: undefined })}
      />
      <IconButton
        icon={ArrowLeftRight}
        label={`Flip to go from ${titleOf(to)} to ${titleOf(from)}`}
        className="button square"
        onClick={() => change({ from: to, to: from, directed: directed || !directedColumn })}
      />
    </div>
  );
}
