import { show } from "../../base/error.ts";
import { comparable, knownSpelling, splitList } from "../../base/lists.ts";
import { nearNames } from "../../base/names.ts";
import { Color } from "../../color/color.ts";
import type { Param, ParamKind } from "./types.ts";

/** What a kind's `read` returns for a value that the parameter cannot take. */
const INVALID = Symbol("invalid");

interface Kind {
  /** The value for `input`, which is either of the right type already or text from a command line. */
  read(input: unknown, param: Param): unknown;
  /** What it takes, to follow "must be". */
  expects(param: Param): string;
}

const BOOLEANS = new Map<string, boolean>([
  ...["true", "yes", "on", "1"].map((word) => [word, true] as const),
  ...["false", "no", "off", "0"].map((word) => [word, false] as const),
]);

function readNumber(input: unknown, { min = -Infinity, max = Infinity }: Pick<Param, "min" | "max">): unknown {
  const value = typeof input === "string" && input.trim() !== "" ? Number(input) : input;
  return typeof value === "number" && Number.isFinite(value) && value >= min && value <= max ? value : INVALID;
}

function range({ min, max }: Param): string {
  if (min === undefined) return max === undefined ? "" : ` up to ${max}`;
  return max === undefined ? ` from ${min} up` : ` from ${min} to ${max}`;
}

function readColor(input: unknown, { auto }: Param): unknown {
  if (input instanceof Color) return input;
  if (auto && (input === "auto" || input === undefined)) return undefined;
  try {
    return typeof input === "string" ? Color.parse(input) : INVALID;
  } catch {
    return INVALID;
  }
}

function readBoolean(input: unknown): unknown {
  return typeof input === "object" ? INVALID : (BOOLEANS.get(String(input).toLowerCase()) ?? INVALID);
}

function readChoice(input: unknown, { choices = [] }: Param): unknown {
  // A switch with a third state, such as auto, still takes all the ways to write true and false.
  const isOn = choices.includes("on") && choices.includes("off") ? readBoolean(input) : INVALID;
  if (isOn !== INVALID && !choices.includes(input as string)) return isOn ? "on" : "off";
  if (typeof input !== "string") return INVALID;
  // PowerShell turns the commas of a choice such as `fill,border` into spaces.
  const itemsOf = (text: string): string => splitList(comparable(text)).join();
  const isSameList = (choice: string): boolean => choice.includes(",") && itemsOf(choice) === itemsOf(input);
  return knownSpelling(input, choices) ?? choices.find(isSameList) ?? INVALID;
}

function readFile(input: unknown, { extensions }: Param): unknown {
  if (typeof input !== "string") return INVALID;
  const endsIn = (ending: string): boolean =>
    input.toLowerCase().endsWith(`.${ending.replace(/^\./, "").toLowerCase()}`);
  return input === "" || extensions === undefined || extensions.some(endsIn) ? input : INVALID;
}

const KINDS: Record<ParamKind, Kind> = {
  number: { read: readNumber, expects: (param) => `a number${range(param)}` },
  integer: {
    read: (input, param) => (Number.isInteger(readNumber(input, param)) ? Number(input) : INVALID),
    expects: (param) => `a whole number${range(param)}`,
  },
  boolean: {
    read: readBoolean,
    expects: () => "true or false",
  },
  choice: {
    read: readChoice,
    expects: ({ choices = [] }) => `one of ${choices.join(", ")}`,
  },
  color: {
    read: readColor,
    expects: ({ auto }) => `${auto ? "auto or " : ""}a colour such as #ffd166, gold or &H66D1FF&`,
  },
  alpha: {
    read(input) {
      const digits = typeof input === "string" ? /^&H([\da-f]{1,2})&?$/i.exec(input)?.[1] : undefined;
      return digits === undefined ? readNumber(input, { min: 0, max: 255 }) : Number.parseInt(digits, 16);
    },
    expects: () => "an alpha from 0 (opaque) to 255 (clear), or &H80&",
  },
  text: { read: (input) => (typeof input === "string" ? input : INVALID), expects: () => "text" },
  file: { read: readFile, expects: ({ extensions }) => `a file${extensions ? ` (${extensions.join(", ")})` : ""}` },
};

export const isParam = (value: unknown): value is Param =>
  Object.hasOwn(KINDS, (value as Param | undefined)?.kind ?? "");

/** What a parameter takes, in words: "a number from 100 to 200". */
export const expectedOf = (param: Param): string => KINDS[param.kind].expects(param);

/** The value of `param` for `input`. If there is none, `fail` is told why: "must be true or false, not 3". */
export function readParam(param: Param, input: unknown, fail: (reason: string) => Error): unknown {
  const value = KINDS[param.kind].read(input, param);
  if (value !== INVALID) return value;
  const [near] = typeof input === "string" ? nearNames(input, param.choices ?? []) : [];
  throw fail(`must be ${expectedOf(param)}, not ${show(input)}${near ? `. Did you mean "${near}"?` : ""}`);
}
