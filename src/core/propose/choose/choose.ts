// Every way in which the page says what the rows mean comes through here: a checkbox, a role, a preset or a fresh guess.
import { isEqual } from "../../util/objects";
import { listed } from "../../util/wording";
import type { Source } from "../../model/recipe";
import { isAmong, withoutPlace, type Choosing } from "../../model/role";
import { columnNames, columnOf } from "../../model/table";
import { stepTitle } from "../../table/apply";
import { chooseSources } from "../choose-proposal";
import { proposeByPreset } from "../presets/apply";
import { profileTable, type TableSample } from "../profile/table-profile";
import { givesNodes, withRole } from "../roles/change-role";
import { connectedIn, headersBehind } from "../roles/read-roles";
import { hasStep } from "./keep-choices";
import { keptWhole } from "./keep-whole";
import { reconnect, type Reconnected } from "./reconnect";

type Chosen = Omit<Reconnected, "guessed">;

function giveRole(
  samples: readonly TableSample[],
  own: Source[],
  { table, column, role }: Extract<Choosing, { do: "give role" }>,
): Reconnected {
  const profile = profileTable(samples[table]);
  const name = column === undefined ? undefined : columnOf(profile.sample, column).name;
  const connected = connectedIn(
    own,
    samples.map(({ sample }) => columnNames(sample)),
  );
  const columns = connected.flatMap((each) => each.columns);
  const place = name === undefined ? undefined : { table, column: name };
  const others =
    place &&
    withoutPlace(
      connected.map((each) => ({ ...each, labels: [] })),
      place,
    );
  const result =
    place && isAmong(columns, place) !== givesNodes(role)
      ? reconnect(samples, own, givesNodes(role) ? [...columns, place] : others!.flatMap((each) => each.columns))
      : { sources: own, guessed: [], renamed: [], notices: [] };
  const given = withRole(
    result.sources[table],
    profile,
    profile.columns().find((each) => each.name === name),
    role,
  );
  return { ...result, sources: result.sources.with(table, given) };
}

/** What a source had, and has no longer. A step that Graphloom would write again is no loss. */
function lossesOf(own: Source, next: Source, guessed: Source | undefined, headers: readonly string[], asked?: string) {
  const behind = (source: Source, names: (string | undefined)[]) =>
    names.flatMap((name) => headersBehind(source, name, headers));
  const uses = {
    weight: (source: Source) =>
      behind(
        source,
        source.model.edges.map(({ weightColumn }) => weightColumn),
      ),
    date: (source: Source) => behind(source, [source.model.yearColumn]),
  };
  const columns = Object.entries(uses).flatMap(([use, of]) => {
    const lost = use === asked ? undefined : of(own).find((name) => !of(next).includes(name));
    return lost === undefined || asked === "unused" ? [] : `${lost} as the ${use}`;
  });
  const isDating = (step: Source["steps"][number]) => asked === "date" && step.step === "year";
  const steps = own.steps.filter(
    (step) => !hasStep(next.steps, step) && !hasStep(guessed?.steps ?? [], step) && !isDating(step),
  );
  return [...columns, ...steps.map((step) => `the step ${stepTitle(step)}`)];
}

const REPLACED = "This has replaced the steps and the model.";

export function choose(samples: readonly TableSample[], own: Source[], choosing: Choosing): Chosen {
  const replaced = (sources: readonly Source[]): Chosen => ({
    sources: sources.map(({ preset, steps, model }, at) => ({ ...own[at], preset, steps, model })),
    renamed: [],
    notices: sources.some(({ steps, model }, at) => !isEqual([steps, model], [own[at].steps, own[at].model]))
      ? [REPLACED]
      : [],
  });
  if (choosing.do === "guess") return replaced(chooseSources(samples, { readsProse: "as suits" }));
  if (choosing.do === "use preset") {
    const { draft, sample } = samples[choosing.table];
    return replaced(own.with(choosing.table, proposeByPreset([draft], [sample], choosing)[0]));
  }
  if (choosing.do === "keep whole") {
    const { table, column } = choosing;
    const whole = keptWhole(own[table], profileTable(samples[table]), column);
    return { sources: own.with(table, whole), renamed: [], notices: [] };
  }
  const { sources, guessed, renamed, notices } =
    choosing.do === "connect" ? reconnect(samples, own, choosing.columns) : giveRole(samples, own, choosing);
  const asked = choosing.do === "give role" ? choosing.role.is : undefined;
  const lost = own.flatMap((source, at) =>
    lossesOf(source, sources[at], guessed.at(at), columnNames(samples[at].sample), asked),
  );
  const told = [...notices, ...(lost.length > 0 ? [`This leaves no use for ${listed(lost, { most: 4 })}.`] : [])];
  return { sources, renamed, notices: told };
}
