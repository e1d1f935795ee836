import { show } from "../base/error.ts";

function formOf(name: string): string {
  if (name === name.normalize("NFC")) return "composed (NFC)";
  return name === name.normalize("NFD") ? "decomposed (NFD)" : "partly composed";
}

/** Why libass does not take `name` for its twin. "Did you mean" would not help, since the two look the same. */
export function twinMessage(name: string, twin: string): string {
  const forms = `its Unicode is ${formOf(twin)} and this name's is ${formOf(name)}`;
  return `${show(twin)} looks the same, but ${forms}, and libass compares bytes. Copy that name to here`;
}
