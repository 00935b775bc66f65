/** The empty result of lookups that run too often to allocate one each time. */
export const none: readonly never[] = []

export function pushTo<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key)
  if (values) values.push(value)
  else map.set(key, [value])
}

/** Returns the new count. */
export function increment<Key>(counts: Map<Key, number>, key: Key): number {
  const count = (counts.get(key) ?? 0) + 1
  counts.set(key, count)
  return count
}

/** Each once, the commonest first. */
export function byFrequency<Item>(items: readonly Item[]): Item[] {
  const counts = new Map<Item, number>()
  for (const item of items) increment(counts, item)
  return [...counts].sort(([, one], [, other]) => other - one).map(([item]) => item)
}

interface Store<Key, Value> {
  has(key: Key): boolean
  get(key: Key): Value | undefined
  set(key: Key, value: Value): unknown
}

export function remember<Key, Value>(
  store: Store<Key, Value>,
  key: Key,
  compute: (key: Key) => Value,
): Value {
  const known = store.get(key)
  if (known !== undefined || store.has(key)) return known as Value
  const value = compute(key)
  store.set(key, value)
  return value
}

/** Computes a fact about an object once, and keeps it as long as the object lives. */
export function memoize<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>()
  return (key) => remember(known, key, compute)
}

/** Computes a value when it is first asked for. */
export function once<Value>(compute: () => Value): () => Value {
  let known: {value: Value} | undefined
  return () => {
    known ??= {value: compute()}
    return known.value
  }
}

/**
 * Returns what keeps a value with an object for as long as all else that it was computed from is the same.
 * This is how a fact about a page outlives the book in which it was worked out.
 */
export function createKeeper<Key extends object, Value>(): (
  key: Key,
  inputs: readonly unknown[],
  compute: () => Value,
) => Value {
  const known = new WeakMap<Key, {inputs: readonly unknown[]; value: Value}>()
  return (key, inputs, compute) => {
    const last = known.get(key)
    if (last?.inputs.length === inputs.length && last.inputs.every((input, index) => input === inputs[index]))
      return last.value
    const value = compute()
    known.set(key, {inputs, value})
    return value
  }
}
