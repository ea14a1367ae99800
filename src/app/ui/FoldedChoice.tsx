import { useRef, useState, type ComponentProps } from "react";
import { Choice } from "./Choice";

/** No column's name starts with a space. */
const UNFOLD = " unfold";
/** A menu of up to so many entries can be taken in at once, and folding only a few would gain nothing. */
const FOLD = { over: 24, least: 6 };

interface Props extends ComponentProps<typeof Choice> {
  /** Whether an entry of the groups shows while the menu is folded. */
  isFirst: (value: string) => boolean;
}

/** A long menu starts with the entries that suit the file. Its last entry brings the others. */
export function FoldedChoice({ isFirst, groups = [], onChange, ...choice }: Props) {
  const [isUnfolded, setUnfolded] = useState(false);
  const list = useRef<HTMLSelectElement>(null);
  const isShown = (value: string) => value === choice.value || isFirst(value);
  const first = groups.map(
    ([heading, own]) => [heading, own.filter((each) => isShown(typeof each === "string" ? each : each[0]))] as const,
  );
  const [all, shown] = [groups, first].map((each) => each.flatMap(([, own]) => own).length);
  const isFolded = !isUnfolded && all > FOLD.over && all - shown >= FOLD.least;
  function unfold() {
    setUnfolded(true);
    requestAnimationFrame(() => {
      try {
        list.current?.showPicker();
      } catch {
        // Where a page may not open the list, it is whole when the user next does.
      }
    });
  }
  return (
    <Choice
      {...choice}
      ref={list}
      groups={isFolded ? [...first, ["More", [[UNFOLD, `Show ${all - shown} more…`]]]] : groups}
      onChange={(value) => (value === UNFOLD ? unfold() : onChange(value))}
    />
  );
}
