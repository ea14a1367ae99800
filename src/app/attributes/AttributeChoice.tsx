import { useState, type ComponentProps } from "react";
import type { AttributeInfo, Owner } from "../../core/model/attribute";
import { Choice, type Option } from "../ui/Choice";
import { groupsOf, optionsOf, TOTALS } from "./groups";
import { ANOTHER_TOTAL, TotalDialog } from "./TotalDialog";

interface Props extends Omit<ComponentProps<typeof Choice>, "options" | "groups"> {
  owner: Owner;
  offered: readonly AttributeInfo[];
  fits: (info: AttributeInfo) => boolean;
  /** What comes before the attributes. */
  options?: readonly Option[];
}

/** A menu of totals, attributes and measures, with a way to any total that it does not list. */
export function AttributeChoice({ owner, offered, fits, options = [], onChange, ...choice }: Props) {
  const [isComposing, setComposing] = useState(false);
  const groups = groupsOf(offered.filter(fits)).map(
    ([heading, own]) => [heading, heading === TOTALS ? [...own, ...optionsOf([ANOTHER_TOTAL])] : own] as const,
  );
  return (
    <>
      <Choice
        {...choice}
        options={options}
        groups={groups}
        onChange={(name) => (name === ANOTHER_TOTAL.name ? setComposing(true) : onChange(name))}
      />
      {isComposing && <TotalDialog owner={owner} fits={fits} onChoose={onChange} onClose={() => setComposing(false)} />}
    </>
  );
}
