/** Computes `derive` once for each object, for work that every provider would otherwise repeat. */
export function memoize<Subject extends object, Derived>(
  derive: (subject: Subject) => Derived,
): (subject: Subject) => Derived {
  const known = new WeakMap<Subject, Derived>();
  return (subject) => {
    let derived = known.get(subject);
    if (derived === undefined && !known.has(subject)) {
      derived = derive(subject);
      known.set(subject, derived);
    }
    return derived as Derived;
  };
}

/** Computes a value when it is first asked for. */
export function lazy<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => {
    known ??= { value: compute() };
    return known.value;
  };
}

/** The value under `key`, which is computed and stored if the map lacks it. */
export function cached<Key, Value>(known: Map<Key, Value>, key: Key, compute: (key: Key) => Value): Value {
  let value = known.get(key);
  if (value === undefined && !known.has(key)) {
    value = compute(key);
    known.set(key, value);
  }
  return value as Value;
}
