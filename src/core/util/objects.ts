/** Drops undefined fields, so that spreading the object overrides only what was given. */
export const givenOf = <Fields extends object>(fields: Fields): Partial<Fields> =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<Fields>;

const inOrder = (_: string, value: unknown) =>
  typeof value === "object" && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** Whether two values are equal as JSON, whatever the order of their fields, which a saved recipe does not keep. */
export const isEqual = (a: unknown, b: unknown): boolean =>
  a === b || JSON.stringify(a, inOrder) === JSON.stringify(b, inOrder);

/** Looks up a key that is the user's text. A plain `object[key]` would also find `constructor` and `toString`. */
export const ownValue = <Value>(object: Partial<Record<string, Value>>, key: string): Value | undefined =>
  Object.hasOwn(object, key) ? object[key] : undefined;
