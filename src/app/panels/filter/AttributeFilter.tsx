import { formatRange, hasOwnTitle, parseEnd } from "../../../core/model/attribute";
import type { AttributeFilter as Filter } from "../../../core/model/recipe";
import { isFilterOn, withFilter } from "../../../core/model/view-spec";
import { counted } from "../../../core/util/wording";
import type { Answer } from "../../../worker/engine.worker";
import { JoinValues } from "../../cleaning/JoinValues";
import { changeView } from "../../state/history";
import { useView } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { Brush } from "../../ui/Brush";
import { CommitInput } from "../../ui/CommitInput";
import { Checklist, useValueSearch } from "./Checklist";

type Spread = NonNullable<Answer<"spread">>;
type Range = [number, number];

interface RangeProps extends Pick<Spread, "title" | "kind" | "sign"> {
  noun: string;
  histogram: NonNullable<Spread["histogram"]>;
  range: Range | undefined;
  onChange: (filter: Pick<Filter, "range" | "wording">) => void;
}

function Ranges({ title, kind, sign, noun, histogram: { bins, isFine, missing }, range, onChange }: RangeProps) {
  const wordingOf = (own: Range) => formatRange(own, kind, isFine, sign);
  const choose = (own: Range | undefined) => onChange({ range: own, wording: own && wordingOf(own) });
  const spanOf = (first: number, last: number): Range | undefined => {
    const filled = bins.slice(first, last + 1).flatMap((bin) => bin.range ?? []);
    return filled.length > 0 ? [filled[0], filled.at(-1)!] : undefined;
  };
  const whole = spanOf(0, bins.length);
  if (!whole) return <p className="muted">No value matches.</p>;
  const bars = bins.map(({ count, range: own }) => ({
    count,
    title: own ? `${wordingOf(own)}: ${counted(count, noun)}` : "",
    isChosen: own !== undefined && range !== undefined && own[0] <= range[1] && range[0] <= own[1],
  }));
  function type(end: number, text: string) {
    const typed = parseEnd(text, kind, end === 1);
    const next = (range ?? whole!).with(end, Number.isNaN(typed) ? whole![end] : typed) as Range;
    choose(next.every((value, at) => value === whole![at]) ? undefined : next);
  }
  return (
    <>
      <div className="histogram">
        <Brush
          label={`${title}, ${wordingOf(whole)}. Drag across it to choose a range.`}
          bars={bars}
          describe={(first, last) => (spanOf(first, last) ? wordingOf(spanOf(first, last)!) : "")}
          onBrush={(first, last) => choose(spanOf(first, last))}
        />
      </div>
      <div className="actions range">
        {["From", "To"].map((name, end) => (
          <CommitInput
            key={name}
            aria-label={`${title} ${name.toLowerCase()}`}
            placeholder={wordingOf([whole[end], whole[end]])}
            value={range ? wordingOf([range[end], range[end]]) : ""}
            onCommit={(text) => type(end, text)}
          />
        ))}
      </div>
      {missing > 0 && (
        <p className="small muted">
          {counted(missing, `${noun} has`, `${noun}s have`)} no value, and any range leaves those out.
        </p>
      )}
    </>
  );
}

export function AttributeFilter({ attribute, ofEdges }: Pick<Filter, "attribute" | "ofEdges">) {
  const filter = useView().having?.find(isFilterOn(attribute, ofEdges));
  const search = useValueSearch();
  const spread = useAnswer("spread", { attribute, ofEdges, ...search.asked });
  if (!spread) return <p className="muted">{spread === null ? `Nothing here has “${attribute}”.` : "Counting…"}</p>;
  const { histogram, categories, tells, title } = spread;
  const noun = ofEdges ? "edge" : "node";
  const change = (own: Omit<Filter, "attribute">) =>
    changeView((view) => withFilter(view, { attribute, ...(hasOwnTitle(spread) && { title }), ofEdges, ...own }));
  return (
    <>
      {tells && <p className="small muted">{tells}</p>}
      {histogram && <Ranges {...spread} histogram={histogram} noun={noun} range={filter?.range} onChange={change} />}
      {categories && <Checklist {...categories} noun={`${noun}s`} search={search} chosen={filter} onChange={change} />}
      {categories && <JoinValues className="link" of={noun} name={attribute} title={title} />}
    </>
  );
}
