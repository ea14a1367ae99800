// The account of the import is open at first, and folds away once the user has begun to explore.
import { ChevronRight } from "lucide-react";
import { useId, type ReactNode } from "react";
import { create } from "zustand";
import { fileSources } from "../../core/model/by-hand";
import { filtersOf } from "../../core/model/view-spec";
import { total } from "../../core/util/arrays";
import { isEqual } from "../../core/util/objects";
import { counted } from "../../core/util/wording";
import { useStore, useSummary, type State } from "../state/store";

type Account = "first look" | "open" | "folded";

/** Whoever brings a recipe or opens a project again has seen the account before. */
const onOpening = ({ engine, selection }: State): Account =>
  engine?.summary.isFresh && !selection ? "first look" : "folded";

const useAccount = create<Account>(() => onOpening(useStore.getState()));

function accountAfter(now: State, before: State): Account {
  const [account, is, was] = [useAccount.getState(), now.doc, before.doc];
  if (is?.id !== was?.id || !is || !was) return onOpening(now);
  // Other files, or another reading of them, are a new import.
  if (
    now.engine !== before.engine &&
    (is.files !== was.files || !isEqual(fileSources(is.recipe.sources), fileSources(was.recipe.sources)))
  )
    return "first look";
  if (account !== "first look") return account;
  const hasSelected = now.selection !== undefined && now.selection !== before.selection;
  const hasFiltered =
    is.recipe.view !== was.recipe.view && !isEqual(filtersOf(is.recipe.view), filtersOf(was.recipe.view));
  return hasSelected || hasFiltered ? "folded" : account;
}

useStore.subscribe((now, before) => {
  const account = accountAfter(now, before);
  const hasEnded = useAccount.getState() === "first look" && account === "folded" && now.doc?.id === before.doc?.id;
  useAccount.setState(account, true);
  if (hasEnded) useStore.setState({ isConnecting: false });
});

export const useIsFirstLook = () => useAccount() === "first look";

/** While it is folded, its heading counts the notes in it. */
export function Understood({ children }: { children: ReactNode }) {
  const isOpen = useAccount() !== "folded";
  const id = useId();
  const { sources, lapses } = useSummary();
  const notes =
    total(sources.map((own) => own.readNotices.length + own.stepNotices.length + Number(own.problemCount > 0))) +
    Number(lapses.some(({ length }) => length > 0));
  return (
    <section className="section" aria-labelledby={id}>
      <header>
        <h2 id={id}>
          <button aria-expanded={isOpen} onClick={() => useAccount.setState(isOpen ? "folded" : "open", true)}>
            What was understood
            <ChevronRight aria-hidden="true" />
          </button>
        </h2>
        {!isOpen && notes > 0 && <span className="muted">{counted(notes, "note")}</span>}
      </header>
      <div className="understood" hidden={!isOpen}>
        {children}
      </div>
    </section>
  );
}
