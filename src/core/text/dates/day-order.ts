// Whether 03/04/2020 is in March or in April.

export const DAY_ORDERS = ["day-first", "month-first"] as const;
export type DayOrder = (typeof DAY_ORDERS)[number];

/** Two numbers and then a year. */
export const NUMERIC_DATE = /(?<!\d)(?<a>\d\d?)(?<mark>[-/.]) ?(?<b>\d\d?)\k<mark> ?(?<y>\d{4}|\d\d)(?!\d)/;

export interface OrderFound {
  order: DayOrder;
  /** A date that reads either way, if the column does not prove the order. */
  unsure?: string;
  /** The column has dates that prove each order. */
  isMixed: boolean;
}

/** A number over 12 proves which is the day. With no proof, only slashes suggest the American order. */
export function dayOrderOf(dates: readonly string[], { yearFirst = false, decimalComma = false }): OrderFound {
  const proofs = { day: 0, month: 0 };
  const [firsts, seconds] = [new Set<number>(), new Set<number>()];
  let either: RegExpExecArray | undefined;
  for (const date of dates) {
    const found = NUMERIC_DATE.exec(date);
    if (!found || (yearFirst && found.groups!.y.length === 2)) continue;
    const [a, b] = [Number(found.groups!.a), Number(found.groups!.b)];
    if (Math.min(a, b) < 1 || Math.min(a, b) > 12 || Math.max(a, b) > 31) continue;
    if (a > 12) proofs.day++;
    else if (b > 12) proofs.month++;
    else if (a !== b) either ??= found;
    firsts.add(a);
    seconds.add(b);
  }
  // Monthly figures are dated by the first of each month.
  const isMonthly = (days: Set<number>, months: Set<number>) => days.size === 1 && days.has(1) && months.size > 2;
  const isLikelyDayFirst =
    isMonthly(firsts, seconds) || (!isMonthly(seconds, firsts) && (decimalComma || either?.groups!.mark !== "/"));
  const isDayFirst = proofs.day === proofs.month ? isLikelyDayFirst : proofs.day > proofs.month;
  const isProven = proofs.day > 0 !== proofs.month > 0;
  return {
    order: isDayFirst ? "day-first" : "month-first",
    unsure: isProven ? undefined : either?.input,
    isMixed: proofs.day > 0 && proofs.month > 0,
  };
}
