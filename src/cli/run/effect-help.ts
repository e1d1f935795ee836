import type { ParamDescription } from "../../effect/params/describe.ts";
import { expectedOf } from "../../effect/params/kinds.ts";
import type { StepDescription } from "../../runner/job.ts";
import { paint, table } from "../print.ts";

const quoted = (value: unknown): string => (/^[\w#./\\:-]+$/.test(`${value}`) ? `${value}` : JSON.stringify(value));

function explain(param: ParamDescription): string {
  const conditions = Object.entries(param.showIf ?? {}).map(
    ([key, wanted]) => `${key} is ${[wanted].flat().join(" or ")}`,
  );
  const notes = [
    `${expectedOf(param)}${param.unit ? ` ${param.unit}` : ""}`,
    ...(param.required ? ["required"] : []),
    ...(conditions.length > 0 ? [`if ${conditions.join(" and ")}`] : []),
  ];
  return `${(param.description ?? param.label).replace(/\.$/, "")} ${paint("dim", `(${notes.join("; ")})`)}`;
}

/** An effect's description, parameters with their values, and presets, as lines of text. */
export function effectHelp({ name, description, params, presets, values }: StepDescription): string[] {
  const rows = table(params.map((param) => [`${param.key}=${quoted(values[param.key])}`, explain(param)]));
  const groups = [...new Set(params.map(({ group }) => group))].flatMap((group) => [
    "",
    paint("bold", `${group ?? "Parameters"}:`),
    ...rows.filter((_, i) => params[i].group === group).map((row) => `  ${row}`),
  ]);
  const presetRows = Object.entries(presets).map(([preset, set]) => [
    `  ${preset}`,
    Object.entries(set)
      .map(([key, value]) => `${key}=${quoted(value)}`)
      .join(" "),
  ]);
  return [
    `${paint("bold", name)}${description ? `: ${description}` : ""}`,
    ...(params.length > 0 ? groups : ["", "It has no parameters."]),
    ...(presetRows.length > 0 ? ["", paint("bold", "Presets:"), ...table(presetRows)] : []),
  ];
}
