/** Computes a value once for each object, and holds it weakly. */
export function memoised<Owner extends object, Value>(compute: (owner: Owner) => Value): (owner: Owner) => Value {
  const known = new WeakMap<Owner, Value>();
  return (owner) => {
    if (!known.has(owner)) known.set(owner, compute(owner));
    return known.get(owner)!;
  };
}

/** Computes a value when it is first asked for. */
export function lazy<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => (known ??= { value: compute() }).value;
}

/** An object of which each field is computed when it is first read. */
export function lazyFields<Fields extends object>(computes: {
  [Name in keyof Fields]: () => Fields[Name];
}): Readonly<Fields> {
  const fields = {};
  for (const [name, compute] of Object.entries<() => unknown>(computes))
    Object.defineProperty(fields, name, { get: lazy(compute) });
  return fields as Fields;
}

/** Computes a value again only if an argument differs from the last call's. */
export function lastValue<Given extends unknown[], Value>(
  compute: (...given: Given) => Value,
): (...given: Given) => Value {
  let last: { given: Given; value: Value } | undefined;
  return (...given) => {
    if (last?.given.length !== given.length || given.some((each, at) => each !== last!.given[at]))
      last = { given, value: compute(...given) };
    return last.value;
  };
}

/** Keeps the values of the few keys that were used last. */
export function recentValues<Value>(most: number): (key: unknown, compute: () => Value) => Value {
  const known = new Map<string, Value>();
  return (key, compute) => {
    const text = JSON.stringify(key);
    const value = known.get(text) ?? compute();
    known.delete(text);
    known.set(text, value);
    if (known.size > most) known.delete(known.keys().next().value!);
    return value;
  };
}
