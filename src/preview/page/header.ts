import { byId, counted } from "./dom.ts";
import { watch } from "./signal.ts";
import { connected, progress, state } from "./store.ts";

function status(): [tone: string, text: string] {
  const { failure, result } = state.value ?? {};
  if (!connected.value) return ["bad", "Disconnected: is kirafx preview still running?"];
  if (progress.value !== null)
    return ["busy", progress.value > 0 ? `Running… ${Math.round(progress.value * 100)}%` : "Running…"];
  if (failure || !result) return ["bad", "Failed"];
  return ["good", `${counted(result.events, "event")} in ${(result.time / 1000).toFixed(2)} s`];
}

export function mountHeader(): void {
  watch([state], () => {
    if (!state.value) return;
    const { effects, input, output } = state.value;
    document.title = `${[...effects, input].join(" · ")} · kirafx`;
    byId("effect").textContent = effects.join(" → ");
    byId("input").textContent = input;
    byId("write").hidden = output === undefined;
    byId<HTMLButtonElement>("write").disabled = state.value.failure !== undefined;
    byId("output").textContent = output ?? "";
  });
  watch([state, progress, connected], () => {
    const [className, textContent] = status();
    Object.assign(byId("status"), { className, textContent });
  });
}
