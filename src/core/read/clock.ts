const pad = (value: bigint, length: number) => String(value).padStart(length, "0");

/** A time of day or a duration as `09:30:00`, from ticks of 10^-`digits` seconds. A fraction shows where there is one. */
export function clockText(ticks: bigint, digits: number): string {
  if (ticks < 0n) return `-${clockText(-ticks, digits)}`;
  const perSecond = 10n ** BigInt(digits);
  const seconds = ticks / perSecond;
  const fraction = pad(ticks % perSecond, digits).replace(/(000)+$|^0$/, "");
  const clock = [seconds / 3600n, (seconds / 60n) % 60n, seconds % 60n].map((part) => pad(part, 2)).join(":");
  return fraction === "" ? clock : `${clock}.${fraction}`;
}

/** Converts ticks since 1970 to an ISO date, omitting a time of midnight. Empty if the date is out of range. */
export function momentText(ticks: bigint, digits: number): string {
  const perDay = 86_400n * 10n ** BigInt(digits);
  const time = ((ticks % perDay) + perDay) % perDay;
  const date = new Date(Number((ticks - time) / perDay) * 86_400_000);
  if (Number.isNaN(date.getTime())) return "";
  const [day] = date.toISOString().split("T");
  return time === 0n ? day : `${day}T${clockText(time, digits)}`;
}
