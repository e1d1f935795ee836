import { byId, element } from "../dom.ts";
import { watch } from "../signal.ts";
import { state } from "../store.ts";

export function mountWarnings(): void {
  watch([state], () => {
    const warnings = state.value?.warnings ?? [];
    byId("warnings-panel").hidden = warnings.length === 0;
    byId("warnings-count").textContent = `${warnings.length}`;
    byId("warnings").replaceChildren(...warnings.map((warning) => element("li", {}, warning)));
  });
}
