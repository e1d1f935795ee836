import type { ShownEvents } from "../../protocol.ts";
import { byId, counted, element } from "../dom.ts";
import { getJson } from "../request.ts";
import { oneAtATime, watch } from "../signal.ts";
import { frameAt, frames, playing, result, time } from "../store.ts";

/** While playing, the list is refreshed no more often than can be read. */
const PAUSE = 250;

/** An event with its override blocks and its leading fields in colours of their own. */
function rowOf(event: string): HTMLElement {
  const [fields] = /^(?:[^,{]*,){0,9}/.exec(event) ?? [""];
  const parts = event.slice(fields.length).split(/(\{[^{}]*\}?)/);
  const text = parts.map((part, i) => (i % 2 === 1 ? element("span", { className: "tags" }, part) : part));
  return element("li", {}, element("span", { className: "fields" }, fields.replace(/^Dialogue: /, "")), ...text);
}

/** Lists the events on screen as they are written in the output. */
export function mountShown(): void {
  const panel = byId<HTMLDetailsElement>("shown-panel");
  const refresh = oneAtATime(async () => {
    if (!result.value || !panel.open) return;
    const shown = await getJson<ShownEvents>(`/shown?time=${time.value}`).catch(() => undefined);
    if (!shown) return;
    const more = shown.count - shown.events.length;
    const last = shown.count === 0 ? "Nothing is on screen." : more > 0 ? `and ${counted(more, "more event")}` : "";
    byId("shown").replaceChildren(
      ...shown.events.map(rowOf),
      element("li", { className: "hint", hidden: !last }, last),
    );
    if (playing.value) await new Promise((resolve) => setTimeout(resolve, PAUSE));
  });
  panel.ontoggle = refresh;
  watch([time, result], () => {
    byId("shown-count").textContent = frames.value.counts[frameAt(time.value)].toLocaleString("en");
    refresh();
  });
}
