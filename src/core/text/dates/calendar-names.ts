// The names of months and weekdays, as the platform knows them.
import { lazy } from "../../util/memo";
import { fold } from "../../util/strings";
import { MONTH_NAMES } from "../../model/days";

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

/** Latin, as old letters and registers have it, and abbreviations that the platform does not give. */
const OTHER_MONTHS = [
  "ianuarii januarii ianuarius janner",
  "februarii februarius febr fev",
  "martii martius maerz mrz",
  "aprilis",
  "maii maius",
  "iunii junii iunius",
  "iulii julii iulius",
  "augusti",
  "septembris sept setiembre",
  "octobris",
  "novembris",
  "decembris",
];

const ENGLISH_MONTHS = new Map(
  MONTH_NAMES.flatMap((name, at) => [name, name.slice(0, 3)].map((form) => [form.toLowerCase(), at + 1] as const)),
);

/** Many languages inflect a month's name beside a day. Where two share a word, the earlier language has it. */
const monthNumbers = lazy(() => {
  const forms: Intl.DateTimeFormatOptions[] = [
    { month: "long" },
    { month: "long", day: "numeric" },
    { month: "short" },
  ];
  const known = forms.flatMap((form) =>
    LANGUAGES.flatMap((language) => {
      const format = new Intl.DateTimeFormat(language, { ...form, timeZone: "UTC" });
      return MONTH_NAMES.map((_, at) => {
        const { value } = format.formatToParts(Date.UTC(2001, at, 1)).find(({ type }) => type === "month")!;
        return [fold(value).replace(".", ""), at + 1] as const;
      });
    }),
  );
  const others = OTHER_MONTHS.flatMap((words, at) => words.split(" ").map((word) => [word, at + 1] as const));
  return new Map([...known, ...others].reverse());
});

/** The month, from 1, that a word in lower case names. English ones spare loading the platform's names. */
export const monthNamed = (word: string): number | undefined =>
  ENGLISH_MONTHS.get(word) ?? monthNumbers().get(fold(word));

export const namesMonthOrDay = (text: string): boolean => names().has(fold(text));
