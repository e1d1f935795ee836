/** The value stored under `key`, which `make` gives the first time. */
export function memo<K, V>(store: Map<K, V>, key: K, make: (key: K) => V): V {
  const known = store.get(key);
  if (known !== undefined || store.has(key)) return known as V;
  const made = make(key);
  store.set(key, made);
  return made;
}
