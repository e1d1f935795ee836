/** A value that tells its listeners when it changes. */
export class Signal<T> {
  #value: T;
  readonly #listeners: (() => void)[] = [];

  constructor(value: T) {
    this.#value = value;
  }

  get value(): T {
    return this.#value;
  }

  set value(value: T) {
    if (Object.is(value, this.#value)) return;
    this.#value = value;
    for (const listener of this.#listeners) listener();
  }

  listen(listener: () => void): void {
    this.#listeners.push(listener);
  }
}

/** Calls `update` now, and whenever one of `signals` changes. */
export function watch(signals: readonly Pick<Signal<unknown>, "listen">[], update: () => void): void {
  for (const signal of signals) signal.listen(update);
  update();
}

/** Makes `work` run one call at a time. Calls that come meanwhile become a single one afterwards. */
export function oneAtATime(work: () => Promise<void>): () => void {
  let busy = false;
  let again = false;
  const run = async (): Promise<void> => {
    again = busy;
    if (busy) return;
    busy = true;
    try {
      await work();
    } finally {
      busy = false;
      if (again) run();
    }
  };
  return run;
}
