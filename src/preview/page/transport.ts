import { formatTime } from "../../time/ass-time.ts";
import type { PieceKind } from "../protocol.ts";
import { byId, element } from "./dom.ts";
import { hasPicture } from "./media.ts";
import { SPEEDS, seek } from "./player.ts";
import { type Signal, watch } from "./signal.ts";
import * as store from "./store.ts";

function showPressed(id: string, signal: Pick<Signal<unknown>, "listen">, isOn: () => boolean): void {
  watch([signal], () => byId(id).setAttribute("aria-pressed", `${isOn()}`));
}

function mountScrubber(): void {
  const scrubber = byId<HTMLInputElement>("scrubber");
  scrubber.oninput = () => seek(store.frames.value.times[scrubber.valueAsNumber]);
  watch([store.time, store.frames], () => {
    const frame = store.frameAt(store.time.value);
    const last = store.frames.value.times.length - 1;
    Object.assign(scrubber, { max: last, value: frame, ariaValueText: formatTime(store.time.value) });
    scrubber.style.setProperty("--filled", `${(100 * frame) / Math.max(1, last)}%`);
    byId("time").textContent = formatTime(store.time.value);
    byId("frame").textContent = `frame ${frame}`;
  });
}

function mountMenus(): void {
  const speed = byId<HTMLSelectElement>("speed");
  speed.append(...SPEEDS.map((value) => element("option", { value: `${value}` }, `${value}×`)));
  speed.onchange = () => {
    store.speed.value = Number(speed.value);
  };
  watch([store.speed], () => {
    speed.value = `${store.speed.value}`;
  });

  const background = byId<HTMLSelectElement>("background");
  const title = (name: string): string => name[0].toUpperCase() + name.slice(1);
  background.append(...store.BACKGROUNDS.map((value) => element("option", { value }, title(value))));
  background.onchange = () => {
    store.background.value = store.BACKGROUNDS[background.selectedIndex];
  };
  watch([store.background, hasPicture], () => {
    background.options[0].disabled = !hasPicture.value;
    background.value = store.background.value === "video" && !hasPicture.value ? "slate" : store.background.value;
    byId("picture").dataset.background = background.value;
  });
}

/** Keeps the bar under the picture in step with the player. Its buttons are bound in actions.ts. */
export function mountTransport(): void {
  mountScrubber();
  mountMenus();
  showPressed("play", store.playing, () => store.playing.value);
  showPressed("loop", store.looping, () => store.looping.value);
  showPressed("mute", store.muted, () => store.muted.value);
  for (const kind of ["line", "syl", "char"] satisfies PieceKind[]) {
    showPressed(`${kind}-boxes`, store.boxes, () => store.boxes.value.includes(kind));
  }
}
