const bits = new DataView(new ArrayBuffer(8));

/** Stirs a 32-bit integer into a hash, so that each bit of either affects every bit of the result. */
export function stir(hash: number, value: number): number {
  let x = (hash ^ value) + 0x9e3779b9;
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}

/** Stirs any number or text into a hash, alike on every platform. */
export function stirValue(hash: number, value: number | string): number {
  if (typeof value === "number") {
    bits.setFloat64(0, value + 0);
    return stir(stir(hash, bits.getInt32(0)), bits.getInt32(4));
  }
  let result = stir(hash, ~value.length);
  for (let i = 0; i < value.length; i++) result = stir(result, value.charCodeAt(i));
  return result;
}
