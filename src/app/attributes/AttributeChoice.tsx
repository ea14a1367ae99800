import { useState, type ComponentProps } from "react";
import type { AttributeInfo, Owner } from "../../core/model/attribute";
import type { Choice, Option } from "../ui/Choice";
import { FoldedChoice } from "../ui/FoldedChoice";
import { firstOf, groupsOf, optionsOf, suitedFirst, TOTALS, type Offered } from "./groups";
import { ANOTHER_TOTAL, TotalDialog } from "./TotalDialog";

interface Props extends Omit<ComponentProps<typeof Choice>, "options" | "groups"> {
  owner: Owner;
  offered: readonly Offered[];
  fits: (info: AttributeInfo) => boolean;
  /** What comes before the attributes. */
  options?: readonly Option[];
}

/** A menu of totals, attributes and measures, with a way to any total that it does not list. */
export function AttributeChoice({ owner, offered, fits, options = [], onChange, ...choice }: Props) {
  const [isComposing, setComposing] = useState(false);
  const first = firstOf(offered.filter(fits));
  const groups = groupsOf(suitedFirst(offered.filter(fits))).map(
    ([heading, own]) => [heading, heading === TOTALS ? [...own, ...optionsOf([ANOTHER_TOTAL])] : own] as const,
  );
  return (
    <>
      <FoldedChoice
        {...choice}
        options={options}
        groups={groups}
        isFirst={(name) => name === ANOTHER_TOTAL.name || first.has(name)}
        onChange={(name) => (name === ANOTHER_TOTAL.name ? setComposing(true) : onChange(name))}
      />
      {isComposing && <TotalDialog owner={owner} fits={fits} onChoose={onChange} onClose={() => setComposing(false)} />}
    </>
  );
}
