import { useState } from "react";
import { best, toggled } from "../../core/util/arrays";
import { asLabel } from "../../core/util/strings";
import { counted, formatNumber, listed } from "../../core/util/wording";
import { useAnswer } from "../state/use-answer";
import { Check } from "../ui/Check";
import { ModalForm } from "../ui/ModalForm";
import { useLimit } from "../ui/use-limit";
import { joinValues } from "./actions";
import "./cleaning.css";

interface Subject {
  name: string;
  title: string;
  of: "row" | "node" | "edge";
}

interface Counted {
  value: string;
  count: number;
}

const FEW_VALUES = 12;

const quoted = ({ value, count }: Counted) => `“${value}” (${formatNumber(count)})`;

function JoinDialog({ name, title, of, alike, onClose }: Subject & { alike: Counted[][]; onClose: () => void }) {
  const [containing, setContaining] = useState("");
  const [limit, moreValues] = useLimit(FEW_VALUES, 50);
  const [setLimit, moreSets] = useLimit(6, 100);
  const answer = useAnswer("joinableValues", { name, of, containing, limit }, { ignoresView: true });
  const [passedOver, setPassedOver] = useState<string[]>([]);
  const [chosen, setChosen] = useState<Counted[]>([]);
  const [typed, setTyped] = useState<string>();
  const [isRefused, setRefused] = useState(false);
  const isChosen = (value: string) => chosen.some((own) => own.value === value);
  const usual = best(chosen, ({ count }) => count)?.value ?? "";
  // What is chosen stays in sight while the search goes on to the next value.
  const found = answer?.values ?? [];
  const values = [...chosen.filter(({ value }) => !found.some((own) => own.value === value)), ...found];

  function join() {
    const sets = alike.filter(([{ value }]) => !passedOver.includes(value)).map((set) => set.map(({ value }) => value));
    const into = asLabel(typed ?? "").normalize() || usual;
    // A value that is chosen by hand takes its other spellings along.
    const byHand = new Set([...chosen.map(({ value }) => value), ...sets.filter((set) => set.some(isChosen)).flat()]);
    const joins = [
      ...sets.filter((set) => !set.some(isChosen)).map(([first, ...rest]) => ({ values: rest, into: first })),
      { values: [...byHand].filter((value) => value !== into), into },
    ].filter((own) => own.values.length > 0);
    if (joins.length === 0) return setRefused(true);
    joinValues(joins.map((own) => ({ column: name, ...own })));
    onClose();
  }

  return (
    <ModalForm title={`Join values of ${title}`} action="Join" staysOpen onSubmit={join} onClose={onClose}>
      {alike.length > 0 && (
        <fieldset className="field join-values">
          <legend className="small muted">These differ only in case, accents, punctuation or order</legend>
          {alike.slice(0, setLimit).map(([first, ...rest]) => (
            <Check
              key={first.value}
              isOn={!passedOver.includes(first.value)}
              onChange={() => setPassedOver(toggled(passedOver, first.value))}
            >
              Read {listed(rest.map(quoted))} as {quoted(first)}
            </Check>
          ))}
          {alike.length > setLimit && (
            <p className="small muted">
              {counted(alike.length - setLimit, "more set is", "more sets are")} joined too.
            </p>
          )}
          {moreSets(alike.length > setLimit)}
        </fieldset>
      )}
      <fieldset className="field join-values">
        <legend className="small muted">
          {alike.length > 0 ? "You can also choose" : "Choose"} values that mean the same
        </legend>
        {(containing !== "" || (answer?.total ?? 0) > FEW_VALUES) && (
          <input
            aria-label="Find a value"
            placeholder={`Find among ${counted(answer?.total ?? 0, "value")}`}
            value={containing}
            onChange={({ target }) => setContaining(target.value)}
            onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
          />
        )}
        {values.map((own) => (
          <Check
            key={own.value}
            isOn={isChosen(own.value)}
            onChange={(isOn) => setChosen(isOn ? [...chosen, own] : chosen.filter(({ value }) => value !== own.value))}
          >
            <span className="grow">{own.value}</span> <span className="muted">{formatNumber(own.count)}</span>
          </Check>
        ))}
        {answer?.total === 0 && <p className="muted">No value matches.</p>}
        {moreValues((answer?.total ?? 0) > limit)}
      </fieldset>
      {chosen.length > 0 && (
        <label className="field">
          Name for the chosen values
          <input value={typed ?? usual} autoComplete="off" onChange={({ target }) => setTyped(target.value)} />
        </label>
      )}
      {isRefused && (
        <p className="mistake" role="alert">
          Choose two values or more, or choose one and give it another name.
        </p>
      )}
      <p className="small muted">Your file stays as it is. The join is kept in the recipe, and can be undone.</p>
    </ModalForm>
  );
}

/** Offers to join the values of a column or an attribute, and says so if some are spelt alike. */
export function JoinValues({ className, ...subject }: Subject & { className: string }) {
  const { name, title, of } = subject;
  const [isOpen, setOpen] = useState(false);
  const answer = useAnswer("joinableValues", { name, of, containing: "", limit: 0 }, { ignoresView: true });
  if (!answer) return null;
  const spellings = answer.alike.flat().length;
  const wording = spellings > 0 ? `Join ${formatNumber(spellings)} spellings` : "Join values";
  return (
    <>
      <button
        className={`${className} ${spellings > 0 ? "has-spellings" : "muted"}`}
        aria-label={`${wording} of ${title}`}
        onClick={() => setOpen(true)}
      >
        <span className="name">{wording}</span>
      </button>
      {isOpen && <JoinDialog {...subject} alike={answer.alike} onClose={() => setOpen(false)} />}
    </>
  );
}
