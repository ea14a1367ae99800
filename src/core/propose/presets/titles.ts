import { InputError } from "../../util/errors";
import type { EdgeRule } from "../../model/recipe";
import { chosenColumn, derivation, type Preset, type Subject } from "./preset";
import { allPresetColumns, presetColumns } from "./profile";
import {
  bracketColumn,
  dateOf,
  isCategory,
  likelyMaker,
  likelyTitle,
  namedMaker,
  namedTitle,
  peopleType,
} from "./roles";

export function titleRoles(subject: Subject) {
  const columns = presetColumns(subject.sample);
  const named = {
    title: chosenColumn(subject, "title") ?? namedTitle(allPresetColumns(subject.sample)),
    maker: chosenColumn(subject, "artist") ?? namedMaker(columns),
  };
  const date =
    chosenColumn(subject, "date") ??
    dateOf(columns.filter((column) => column !== named.title && column !== named.maker));
  const unclaimed = columns.filter((column) => ![named.title, named.maker, date].includes(column));
  const maker = named.maker ?? likelyMaker(unclaimed);
  const title = named.title ?? likelyTitle(unclaimed.filter((column) => column !== maker));
  const others = unclaimed.filter((column) => column !== maker && column !== title);
  return { columns, named, title, maker, date, others };
}

export const titles: Preset = {
  name: "titles",
  title: "Makers, years and title words",
  settings: {
    title: { title: "Titles", takes: "column" },
    artist: { title: "Makers", takes: "column" },
    date: { title: "Dates", takes: "column" },
  },

  fit(subject) {
    const { named, title, maker, date, others } = titleRoles(subject);
    const found = [title, maker, date].filter(Boolean).length;
    if (found < 2) return 0;
    if (named.title && named.maker) return 4;
    // Where content alone says that these are works, other categories speak against it.
    const isAlone = !others.some(isCategory);
    const hasTitles = named.title !== undefined || (found === 3 && title!.meanWords > 1.3);
    return hasTitles && (isAlone || (found === 3 && (named.maker ?? named.title))) ? 2 : 0.5;
  },

  propose(subject) {
    const { sample } = subject;
    const { columns, title, maker, date } = titleRoles(subject);
    if ([title, maker, date].filter(Boolean).length < 2) {
      throw new InputError(
        `${sample.name} needs two of a title, a maker and a date for the preset "titles". Name them with the settings title, artist and date.`,
      );
    }
    const type = maker ? peopleType(maker, columns) : "";
    const countFrom = bracketColumn(columns)?.name;
    const people = maker && derivation(sample, "names", maker.name, type, countFrom ? { countFrom } : {});
    const years = date && derivation(sample, "year", date.name, "Year", { pick: "latest" });
    const words = title && derivation(sample, "words", title.name, "Word", { minLength: 3 });
    const join = (from: typeof people, to: typeof people, relation: string): EdgeRule[] =>
      from && to ? [{ from: from.as, to: to.as, relation, directed: false }] : [];
    const types = [
      [people, type],
      [years, "Year"],
      [words, "Word"],
    ] as const;
    return {
      steps: [people, years, words].filter((step) => step !== undefined),
      model: {
        nodes: types.flatMap(([step, name]) => (step ? { column: step.as, type: name } : [])),
        edges: [...join(people, years, "worked in"), ...join(people, words, "used"), ...join(words, years, "used in")],
        yearColumn: years?.as,
      },
    };
  },
};
