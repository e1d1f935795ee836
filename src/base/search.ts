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

/** The last whole number for which `holds` is true, given that it is true up to some number and false from there. */
export function lastWhere(guess: number, holds: (n: number) => boolean): number {
  let low = guess;
  let high = guess + 1;
  for (let reach = 1; !holds(low); reach *= 2) {
    high = low;
    low -= reach;
  }
  for (let reach = 1; holds(high); reach *= 2) {
    low = high;
    high += reach;
  }
  for (;;) {
    const middle = Math.floor((low + high) / 2);
    if (!(middle > low && middle < high)) return low;
    if (holds(middle)) low = middle;
    else high = middle;
  }
}
