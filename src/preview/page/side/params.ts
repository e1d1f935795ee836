import type { JsonValues, ParamDescription } from "../../../effect/params/describe.ts";
import type { ParamJson } from "../../../effect/params/types.ts";
import type { StepDescription } from "../../../runner/job.ts";
import { byId, element } from "../dom.ts";
import { command } from "../server.ts";
import { oneAtATime, watch } from "../signal.ts";
import { progress, state } from "../store.ts";
import { CONTROLS } from "./controls.ts";
import { mountPresets, showPreset } from "./presets.ts";

/** For each step, what was set here and the server has yet to answer with a run. It wins over the server's values. */
let pending: JsonValues[] = [];
let rows: ((values: readonly JsonValues[]) => void)[] = [];

const steps = (): readonly StepDescription[] => state.value?.steps ?? [];

function showValues(): void {
  const values = steps().map((step, i) => ({ ...step.values, ...pending[i] }));
  for (const show of rows) show(values);
  showPreset(values);
}

// The server answers when the run is over, so dragging a slider shows one result after another.
const send = oneAtATime(async () => {
  const sent = pending;
  await command("/values", { values: sent });
  if (pending === sent) pending = [];
});

function change(changes: readonly (JsonValues | undefined)[]): void {
  pending = steps().map((_, i) => ({ ...pending[i], ...changes[i] }));
  showValues();
  send();
}

function isWanted({ showIf = {} }: ParamDescription, values: JsonValues): boolean {
  return Object.entries(showIf).every(([key, wanted]) => [wanted].flat().includes(values[key]));
}

function rowOf(param: ParamDescription, step: number): HTMLElement {
  const set = (value: ParamJson): void => change(steps().map((_, i) => (i === step ? { [param.key]: value } : {})));
  const { inputs, show } = CONTROLS[param.kind](param, set);
  inputs[0].id = `param-${step}-${param.key}`;
  const label = element("label", { htmlFor: inputs[0].id, title: `--set ${param.key}=…` }, param.label);
  const reset = element("button", { className: "reset", ariaLabel: `Reset ${param.label}` }, "↺");
  Object.assign(reset, { title: `Reset to ${param.default}`, onclick: () => set(param.default) });
  const hint = param.description !== undefined && element("p", {}, param.description);
  const row = element("div", { className: "param" }, label, reset, ...inputs, hint);
  rows.push((values) => {
    show(values[step][param.key]);
    row.hidden = !isWanted(param, values[step]);
    reset.hidden = values[step][param.key] === param.default;
  });
  return row;
}

function sectionOf({ name, description, params }: StepDescription, step: number): HTMLElement {
  const groups = [...new Set([undefined, ...params.map((param) => param.group)])].map((group) => {
    const members = params.filter((param) => param.group === group).map((param) => rowOf(param, step));
    return element("fieldset", {}, group !== undefined && element("legend", {}, group), ...members);
  });
  const hint = "This effect has no parameters. Add some with params: { size: param.number(4) }";
  return element(
    "div",
    {},
    steps().length > 1 && element("h3", {}, name),
    description !== undefined && element("p", { className: "hint" }, description),
    ...(params.length > 0 ? groups : [element("p", { className: "hint" }, hint)]),
  );
}

/** Builds a control for each parameter. They are rebuilt only if the parameters change, so that the focus stays. */
export function mountParams(): void {
  let built = "";
  mountPresets(change);
  watch([state], () => {
    const shape = JSON.stringify(steps().map(({ name, description, params }) => [name, description, params]));
    if (shape !== built) {
      [built, rows] = [shape, []];
      byId("params").replaceChildren(...steps().map(sectionOf));
      byId("params-panel").hidden = steps().length === 0;
    }
    showValues();
  });
  watch([progress], () => byId("params").setAttribute("aria-busy", `${progress.value !== null}`));
}
