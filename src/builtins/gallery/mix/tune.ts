import { KirafxError, type ReadyPart } from "kirafx";

/** One item of the parameter `tune`, such as `shatter.shards=14`. */
export interface Setting {
  readonly part: string;
  readonly key: string;
  readonly value: string;
}

type Parts = Readonly<Record<string, ReadyPart>>;

/** Commas or spaces part the items, but not those inside a colour such as `rgb(255, 0, 0)`. */
const BETWEEN_ITEMS = /[\s,]+(?![^(]*\))/;

function refuse(item: string, reason: string): never {
  throw new KirafxError(`The parameter tune has "${item}": ${reason}`);
}

function settingOf(item: string, parts: Parts): Setting {
  const [, part, key, value] =
    /^(\w+)\.(\w+)=(.*)$/.exec(item) ?? refuse(item, "write part.key=value, as in shatter.shards=14");
  if (!Object.hasOwn(parts, part)) refuse(item, `there is no part ${part}. There are ${Object.keys(parts).join(", ")}`);
  const keys = Object.keys(parts[part].params);
  if (!keys.includes(key)) refuse(item, `${part} has no parameter ${key}. It has ${keys.join(", ") || "none"}`);
  try {
    parts[part].with({ [key]: value });
  } catch (error) {
    refuse(item, (error as Error).message.replace("A part's with: ", ""));
  }
  return { part, key, value };
}

/** Reads a list such as `shatter.shards=14, sweep.shine=off`, and throws if a part does not take its value. */
export function settingsOf(text: string, parts: Parts): Setting[] {
  const items = text.split(BETWEEN_ITEMS).filter((item) => item !== "");
  return items.map((item) => settingOf(item, parts));
}
