import type { ParamDescription } from "../../../effect/params/describe.ts";
import type { ParamJson, ParamKind } from "../../../effect/params/types.ts";
import { element } from "../dom.ts";

/** The inputs for one parameter. */
export interface Control {
  /** The first is the one that the label names. */
  readonly inputs: readonly HTMLElement[];
  show(value: ParamJson): void;
}

type Maker = (param: ParamDescription, change: (value: ParamJson) => void) => Control;

/** A power of ten that gives a range from 100 to 1,000 steps. */
const stepFor = (range: number): number => Math.min(1, 10 ** Math.floor(Math.log10(range / 100 || 1)));

const number: Maker = ({ kind, min, max, step, unit, label }, change) => {
  const whole = kind !== "number";
  const limits = { min: `${min ?? ""}`, max: `${max ?? ""}` };
  const field = element("input", { type: "number", required: true, step: whole ? "1" : "any", ...limits });
  const slider = element("input", { type: "range", ariaLabel: `${label} slider`, ...limits });
  const hasSlider = min !== undefined && max !== undefined;
  if (hasSlider) slider.step = `${step ?? (whole ? 1 : stepFor(max - min))}`;
  field.oninput = () => field.validity.valid && change(field.valueAsNumber);
  slider.oninput = () => change(slider.valueAsNumber);
  const show = (value: ParamJson): void => {
    if (field.valueAsNumber !== value) field.value = `${value}`;
    slider.value = `${value}`;
  };
  const suffix = unit === undefined ? [] : [element("span", { className: "unit" }, unit)];
  return { inputs: [field, ...suffix, ...(hasSlider ? [slider] : [])], show };
};

const text: Maker = ({ kind, extensions }, change) => {
  const placeholder = kind === "file" ? `Path of a ${extensions?.length ? `${extensions.join(", ")} ` : ""}file` : "";
  const field = element("input", { type: "text", spellcheck: false, placeholder });
  // Half a path is no file, so a path counts only once it is entered.
  field.addEventListener(kind === "file" ? "change" : "input", () => change(field.value));
  const show = (value: ParamJson): void => {
    if (field.value !== value) field.value = `${value}`;
  };
  return { inputs: [field], show };
};

const color: Maker = ({ auto, label }, change) => {
  const picker = element("input", { type: "color", value: "#ffffff" });
  const field = element("input", { type: "text", className: "hex", spellcheck: false, ariaLabel: `${label} as text` });
  field.pattern = `#([0-9a-fA-F]{2}){3,4}${auto ? "|auto" : ""}`;
  field.required = true;
  // The picker has no opacity, so the one that was typed is kept.
  picker.oninput = () => change(picker.value + (field.validity.valid ? field.value.slice(7) : ""));
  field.oninput = () => field.validity.valid && change(field.value);
  const show = (value: ParamJson): void => {
    if (field.value !== value) field.value = `${value}`;
    if (value !== "auto") picker.value = `${value}`.slice(0, 7);
    picker.classList.toggle("auto", value === "auto");
  };
  return { inputs: [picker, field], show };
};

const boolean: Maker = (_, change) => {
  const box = element("input", { type: "checkbox", role: "switch", onchange: () => change(box.checked) });
  return { inputs: [box], show: (value) => Object.assign(box, { checked: value }) };
};

const choice: Maker = ({ choices = [] }, change) => {
  const options = choices.map((value) => element("option", { value }, value));
  const menu = element("select", { onchange: () => change(menu.value) }, ...options);
  return { inputs: [menu], show: (value) => Object.assign(menu, { value }) };
};

/** How each kind of parameter is set. */
export const CONTROLS: Readonly<Record<ParamKind, Maker>> = {
  number,
  integer: number,
  alpha: (param, change) => number({ ...param, min: 0, max: 255 }, change),
  text,
  file: text,
  color,
  boolean,
  choice,
};
