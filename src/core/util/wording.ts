// Whole numbers are grouped here, since loading the locale's data would take a hundredth of a command's time.
export const formatNumber = (value: number): string =>
  Number.isSafeInteger(value)
    ? String(value).replace(/\B(?=(\d{3})+$)/g, ",")
    : value.toLocaleString("en", { maximumFractionDigits: 3 });

/** "1 row", "2,500 rows". */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${formatNumber(count)} ${count === 1 ? one : many}`;

export const plural = (noun: string) =>
  noun
    .replace(/person$/, "people")
    .replace(/(?<=[^aeiou])y$/, "ie")
    .replace(/(?<=ch|sh|x|ss|us)$/, "e")
    .replace(/(?<!s|people)$/, "s");

/** "a, b and c", or "a, b and 5 more" past `most`. */
export function listed(items: readonly string[], { most = Infinity, word = "and" } = {}): string {
  const shown = items.length > most ? [...items.slice(0, most), `${formatNumber(items.length - most)} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${word} ${shown.at(-1)}`;
}

export function shorten(text: string, most: number): string {
  if (text.length <= most) return text;
  const characters = [...text.slice(0, 2 * most + 2)];
  return characters.length <= most
    ? text
    : `${characters
        .slice(0, most - 1)
        .join("")
        .trimEnd()}…`;
}

export const withoutExtensions = (path: string): string =>
  path.replace(/^.*\//, "").replace(/(?<=.)(\.[a-z]\w{0,7}){1,2}$/i, "");

export function formatSize(bytes: number): string {
  const units = ["bytes", "kB", "MB", "GB"];
  const power = Math.min(Math.floor(Math.log10(bytes || 1) / 3), units.length - 1);
  return `${Number((bytes / 1000 ** power).toPrecision(power === 0 ? 3 : 2)).toLocaleString("en")} ${units[power]}`;
}
