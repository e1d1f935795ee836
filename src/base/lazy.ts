import { createRequire } from "node:module";

/** A function that calls `make` the first time and returns the same value from then on. */
export function lazy<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** A CommonJS dependency that is loaded on first use, so that a run pays only for what it needs. */
export function lazyRequire<T>(name: string): () => T {
  return lazy(() => createRequire(import.meta.url)(name) as T);
}
