// Puts the works of a catalogue in the place of the words of their titles.
import { outputOf } from "../../model/edit-source";
import type { Source } from "../../model/recipe";
import { unusedName } from "../../util/strings";
import { typeFor } from "../connect/type-names";
import { relationOfHeader } from "../naming";
import type { TableProfile } from "../profile/table-profile";
import { worksIn } from "../shapes/catalogue";

/** Each work is joined to its maker and its year, which then meet only through it. */
export function keptWhole(source: Source, table: TableProfile, from: string): Source {
  const { steps, model } = source;
  const at = steps.findIndex((step) => step.step === "words" && step.from === from);
  if (at < 0) return source;
  const words = outputOf(steps[at]);
  const works = worksIn(table);
  const column = works?.name === from ? works : table.columns().find(({ name }) => name === from)!;
  const id = column === works ? works.id : undefined;
  const others = model.nodes.filter((rule) => rule.column !== words);
  const type = unusedName(typeFor([column], table), (name) => others.some((rule) => rule.type === name));
  const edges = others.map((rule) => ({
    ...model.edges.find((edge) => [words, rule.column].every((end) => end === edge.from || end === edge.to)),
    from,
    to: rule.column,
    relation: relationOfHeader(rule.type),
    directed: false,
  }));
  const nodes = model.nodes.map((rule) => (others.includes(rule) ? rule : { column: from, type, idColumn: id?.name }));
  return {
    ...source,
    preset: "things",
    steps: [...(id?.madeBy ?? []), ...steps.toSpliced(at, 1)],
    model: { ...model, nodes, edges },
  };
}
