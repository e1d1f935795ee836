import {
  animateZones,
  Color,
  defineEffect,
  type Easing,
  KirafxError,
  param,
  type ZoneKey,
  type ZoneValue,
} from "kirafx";
import { SPACE } from "./shared/blend.ts";
import { easingOf } from "./shared/curve.ts";
import { itemsOf, partsOf } from "./shared/lists.ts";

function readValue(text: string): ZoneValue {
  if (/^".*"$/.test(text)) return text.slice(1, -1);
  if (/^(#[\da-f]{3,8}|&H[\da-f]{6}&?|(rgb|hsl)a?\(.*\))$/i.test(text)) return Color.parse(text);
  return text !== "" && Number.isFinite(Number(text)) ? Number(text) : text;
}

/** An easing's name, an acceleration, or a curve with its base, as `exp2`. */
function readEasing(text: string): Easing {
  const [, easing = text, base = "10"] = /^(log|exp|)([\d.]+)$/.exec(text) ?? [];
  return easingOf({ easing: easing || "power", base: Number(base) });
}

function readKey(text: string): ZoneKey {
  const [, value, easing] = /^(.*\S)\s*@\s*([\w.]+)$/.exec(text) ?? [];
  return easing ? [readValue(value), readEasing(easing)] : readValue(text);
}

/** Whether a word is a number, a colour or an alpha, with or without an easing. */
function isQuantity(word: string): boolean {
  const value = word.replace(/@[\w.]+$/, "");
  return typeof readValue(value) !== "string" || /^&H[\da-f]{2}&$/i.test(value);
}

/** The values of a variable. Text may hold spaces, so beside commas they part only a list of quantities. */
function splitValues(list: string): string[] {
  const items = partsOf(list, ",");
  const words = itemsOf(list.replace(/("[^"]*")|\s*@\s*/g, (_, quoted) => quoted ?? "@"));
  const isMixedList = items.some(isQuantity) && words.every(isQuantity);
  return items.length < 2 || isMixedList ? words : items;
}

/** Variables are separated by semicolons, or by spaces before a name and its `=`. */
function splitVariables(list: string): string[] {
  const marked = list.replace(/("[^"]*"|\([^)]*\))|\s(?=[A-Za-z_]\w*=)/g, (_, enclosed) => enclosed ?? ";");
  return partsOf(marked, ";");
}

function readVariable(text: string): [string, ZoneKey[]] {
  const [, name, values] = /^([A-Za-z_]\w*)\s*=(.*)$/.exec(text) ?? [];
  if (!name) throw new KirafxError(`A variable is a name and its values, as in x=0,600@outQuad, not "${text}"`);
  return [name, splitValues(values).map(readKey)];
}

export default defineEffect({
  description: "Writes lines frame by frame, with each %name% in them changing from zone to zone.",
  lines: "visible",
  params: {
    variables: param.text("", { description: "Each name's values, such as x=0,600@outQuad,680; word=one,two,two." }),
    times: param.text("", { description: "The bounds of the zones, such as 0,400,100%. Without them they are even." }),
    tags: param.text("", { description: "Tags to set on each line, such as \\pos(%x%,360)." }),
    step: param.integer(1, { min: 1, unit: "frames", description: "How long each line lasts at least." }),
    space: SPACE,
  },
  run({ io, lines, params: { variables, times, ...params } }) {
    const bounds = itemsOf(times).map((time) =>
      Number.isFinite(Number(time)) ? Number(time) : (time as `${number}%`),
    );
    const { changed, refused } = animateZones(io, lines, {
      ...params,
      variables: Object.fromEntries(splitVariables(variables).map(readVariable)),
      times: bounds.length > 0 ? bounds : undefined,
    });
    if (changed + refused === 0)
      io.warn("zones found no variable to fill in. Set variables, and put %name% in tags or in a line");
  },
});
