/** The index of the last of the ascending `values` that is at most `value`, kept from 0 to `length - 2`. */
export function intervalOf(values: ArrayLike<number>, value: number): number {
  let low = 0;
  for (let high = values.length - 2; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (values[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** 0, then the sum of the first amount, of the first two, and so on. */
export function runningTotals(amounts: readonly number[]): number[] {
  const totals = [0];
  for (let i = 0; i < amounts.length; i++) totals.push(totals[i] + amounts[i]);
  return totals;
}

/** `make`, computed once for each key for as long as that key lives. */
export function oncePer<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new WeakMap<Key, Value>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key) as Value;
  };
}
