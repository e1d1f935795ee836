import { KirafxError, show } from "../base/error.ts";
import { formatNumber } from "../base/number.ts";
import { type AssValue, type Placeholder, placeholderBetween, writeValue } from "./ass-values.ts";
import { wholeArguments } from "./whole-arguments.ts";

interface Template {
  /** The text before the first value. */
  readonly head: string;
  readonly placeholders: readonly Placeholder[];
  /** The text after each value. */
  readonly tails: readonly string[];
}

const templates = new WeakMap<TemplateStringsArray, Template>();

/** Joins the rows of a template that spans several: tightly around tags, with a space between words and numbers. */
function joinRows(raw: string, first: boolean, last: boolean): string {
  const rows = raw.split("\n");
  let text = rows[0];
  for (let i = 1; i < rows.length; i++) {
    const row = rows[i].trimStart();
    if (row === "" && i < rows.length - 1) continue;
    const atEdge = (first && text === "") || (last && row === "");
    const tight = atEdge || /[{}(, ]/.test(text.slice(-1)) || /^[\\{}),]/.test(row);
    text += tight ? row : ` ${row}`;
  }
  return text;
}

/** The text of one literal part. JavaScript allows no lone backslash before `${` or a backtick, so two stand for one. */
function literal(raw: string, first: boolean, last: boolean): string {
  const escaped = raw.indexOf("\\${");
  if (escaped >= 0) {
    const quoted = raw.slice(escaped, escaped + 40).split("}")[0];
    throw new KirafxError(`JavaScript takes ${quoted}} as plain text, not a value. Double the backslash: \\${quoted}}`);
  }
  const text = joinRows(raw, first, last).replaceAll("\\`", "`");
  return text.endsWith("\\\\") ? text.slice(0, -1) : text;
}

function compile(strings: TemplateStringsArray): Template {
  if (!Array.isArray(strings?.raw)) {
    throw new KirafxError(`ass was called on ${show(strings)}. It is a template, with no parentheses: ass\`{\\b1}\``);
  }
  const [head, ...tails] = strings.raw.map((raw, i) => literal(raw, i === 0, i === strings.length - 1));
  let before = head;
  const placeholders = tails.map((tail, i) => {
    const placeholder = placeholderBetween(before, tail, i);
    before += `…${tail}`;
    return placeholder;
  });
  const template = { head, placeholders, tails };
  templates.set(strings, template);
  return template;
}

/**
 * Writes ASS text: backslashes are literal, and numbers, colours, points and shapes take the form their tag needs.
 * @example
 * ass`{\an5\pos(${syl.center},${syl.middle})\1c${Color.parse("gold")}\alpha${128}}${syl.styledText}`;
 */
export function ass(strings: TemplateStringsArray, ...values: AssValue[]): string {
  const { head, placeholders, tails } = templates.get(strings) ?? compile(strings);
  let text = head;
  for (let i = 0; i < placeholders.length; i++) {
    const value = values[i];
    const placeholder = placeholders[i];
    const plainNumber = typeof value === "number" && placeholder.kind === "plain" && Number.isFinite(value);
    const written = plainNumber ? formatNumber(value) : writeValue(value, placeholder);
    text += (placeholder.place ? wholeArguments(written, placeholder.place, values, i) : written) + tails[i];
  }
  return text;
}
