// The names of months and weekdays, as the platform knows them.
import { lazy } from "../../util/memo";
import { fold } from "../../util/strings";

const LANGUAGES = "en de fr es it pt nl sv da nb fi pl cs hu ro tr ru uk el".split(" ");

const names = lazy(() => {
  const days = Array.from({ length: 7 }, (_, day) => Date.UTC(2001, 0, day + 1));
  const months = Array.from({ length: 12 }, (_, month) => Date.UTC(2001, month, 1));
  const namesOf = (times: number[], part: Intl.DateTimeFormatOptions) =>
    LANGUAGES.flatMap((language) => {
      const format = new Intl.DateTimeFormat(language, { ...part, timeZone: "UTC" });
      return times.map((time) => fold(format.format(time)));
    });
  return new Set([...namesOf(months, { month: "long" }), ...namesOf(days, { weekday: "long" })]);
});

export const namesMonthOrDay = (text: string): boolean => names().has(fold(text));
