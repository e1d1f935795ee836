import type { JsonValues } from "../../../effect/params/describe.ts";
import { byId, element } from "../dom.ts";
import { command } from "../server.ts";
import { watch } from "../signal.ts";
import { state } from "../store.ts";

const menu = byId<HTMLSelectElement>("preset");
/** The menu's presets by name, after "Custom": first the defaults, which have none. */
let names: (string | undefined)[] = [];

/** Every value of each step under a preset. */
function valuesOf(name: string | undefined): JsonValues[] {
  return (state.value?.steps ?? []).map(({ params, presets }) => ({
    ...Object.fromEntries(params.map((param) => [param.key, param.default])),
    ...(name !== undefined && Object.hasOwn(presets, name) && presets[name]),
  }));
}

/** Has the menu name the preset that these values are, if they are one. */
export function showPreset(values: readonly JsonValues[]): void {
  const matches = (name: string | undefined): boolean =>
    valuesOf(name).every((step, i) => Object.keys(step).every((key) => step[key] === values[i][key]));
  if (menu.selectedIndex < 1 || !matches(names[menu.selectedIndex - 1]))
    menu.selectedIndex = names.findIndex(matches) + 1;
}

export function mountPresets(apply: (values: readonly JsonValues[]) => void): void {
  watch([state], () => {
    const steps = state.value?.steps ?? [];
    byId("presets").hidden = steps.every(({ params }) => params.length === 0);
    const next = [undefined, ...new Set(steps.flatMap(({ presets }) => Object.keys(presets)))];
    if (JSON.stringify(next) === JSON.stringify(names)) return;
    names = next;
    const options = names.map((name) => element("option", {}, name ?? "Defaults"));
    menu.replaceChildren(element("option", { hidden: true }, "Custom"), ...options);
  });
  menu.onchange = () => apply(valuesOf(names[menu.selectedIndex - 1]));

  const dialog = byId<HTMLDialogElement>("preset-dialog");
  const field = byId<HTMLInputElement>("preset-name");
  byId("save-preset").onclick = () => {
    field.value = names[menu.selectedIndex - 1] ?? "";
    dialog.showModal();
    field.select();
  };
  byId("cancel-preset").onclick = () => dialog.close();
  dialog.onsubmit = () => command("/preset", { name: field.value.trim() });
}
