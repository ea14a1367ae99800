import type { Period } from "./periods";

interface Named {
  key: string;
  label: string;
}

/** So many of so many. */
interface Part {
  count: number;
  of: number;
}

/** Something that is true of a view, with the numbers that bear it out. `noun` is what they count, in the plural. */
export type Finding =
  | { kind: "groups"; count: number; largest: { hub: string; keys: string[] }[] }
  | { kind: "joiner"; node: Named; neighbours: number; outside: number; reached: number }
  | { kind: "descent"; generations: number; founder: Named; heir: Named }
  | { kind: "rise" | "fall"; node: Named; sides: (Part & { period: Period })[]; noun: string }
  | ({ kind: "empty cells"; column: string; isDate: boolean; noun: string } & Part)
  | ({ kind: "no value"; attribute: string; title: string; noun: string } & Part)
  | { kind: "loners"; keys: string[]; of: number };
