/** Works a value out once for each object, and lets it go with that object. */
export function memoised<Owner extends object, Value>(compute: (owner: Owner) => Value): (owner: Owner) => Value {
  const known = new WeakMap<Owner, Value>();
  return (owner) => {
    if (!known.has(owner)) known.set(owner, compute(owner));
    return known.get(owner)!;
  };
}

/** Works a value out when it is first asked for. */
export function lazy<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => (known ??= { value: compute() }).value;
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
