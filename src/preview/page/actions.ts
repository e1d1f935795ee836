import { byId, element } from "./dom.ts";
import { hasPicture } from "./media.ts";
import { changeSpeed, goToLine, seek, stepFrames, stepLines } from "./player.ts";
import { command } from "./server.ts";
import type { Signal } from "./signal.ts";
import { BACKGROUNDS, background, current, looping, muted, playing, speed, state, time, toggleBoxes } from "./store.ts";
import { zoom } from "./timeline/view.ts";

interface Action {
  readonly label: string;
  readonly keys: readonly string[];
  /** The id of the button that does it. */
  readonly button?: string;
  run(): void;
}

const set = <T>(signal: Signal<T>, value: T): void => {
  signal.value = value;
};
const toggle = (signal: Signal<boolean>) => (): void => set(signal, !signal.value);

function nextBackground(): void {
  const choices = BACKGROUNDS.slice(hasPicture.value ? 0 : 1);
  background.value = choices[(Math.max(0, choices.indexOf(background.value)) + 1) % choices.length];
}

function toggleFullScreen(): void {
  (document.fullscreenElement ? document.exitFullscreen() : byId("stage").requestFullscreen()).catch(() => {});
}

function playLine(): void {
  if (current.value) goToLine(current.value);
  playing.value = true;
}

const ACTIONS: readonly Action[] = [
  { label: "Play or pause", keys: ["Space", "P"], button: "play", run: toggle(playing) },
  { label: "Play from the line's start", keys: ["R"], run: playLine },
  { label: "Previous frame", keys: ["←", ","], button: "previous-frame", run: () => stepFrames(-1) },
  { label: "Next frame", keys: ["→", "."], button: "next-frame", run: () => stepFrames(1) },
  { label: "Back a second", keys: ["Shift+←"], run: () => seek(time.value - 1000) },
  { label: "Forward a second", keys: ["Shift+→"], run: () => seek(time.value + 1000) },
  { label: "Previous line", keys: ["↑", "Z"], button: "previous-line", run: () => stepLines(-1) },
  { label: "Next line", keys: ["↓", "X"], button: "next-line", run: () => stepLines(1) },
  { label: "The line's first frame", keys: ["Home"], run: () => current.value && goToLine(current.value) },
  { label: "The line's last frame", keys: ["End"], run: () => current.value && seek(current.value.endTime - 1) },
  { label: "Loop the line", keys: ["L"], button: "loop", run: toggle(looping) },
  { label: "Mute", keys: ["M"], button: "mute", run: toggle(muted) },
  { label: "Slower", keys: ["["], run: () => changeSpeed(-1) },
  { label: "Faster", keys: ["]"], run: () => changeSpeed(1) },
  { label: "Normal speed", keys: ["Backspace"], run: () => set(speed, 1) },
  { label: "Next background", keys: ["B"], run: nextBackground },
  { label: "Full screen", keys: ["F"], run: toggleFullScreen },
  { label: "Zoom the timeline in", keys: ["+", "="], button: "zoom-in", run: () => zoom(1 / 1.5, time.value) },
  { label: "Zoom the timeline out", keys: ["-"], button: "zoom-out", run: () => zoom(1.5, time.value) },
  { label: "Line boxes", keys: ["1"], button: "line-boxes", run: () => toggleBoxes("line") },
  { label: "Syllable boxes", keys: ["2"], button: "syl-boxes", run: () => toggleBoxes("syl") },
  { label: "Char boxes", keys: ["3"], button: "char-boxes", run: () => toggleBoxes("char") },
  { label: "Write the output", keys: ["Ctrl+S"], button: "write", run: () => state.value?.output && command("/write") },
  { label: "Keys", keys: ["?"], button: "show-keys", run: () => byId<HTMLDialogElement>("keys").showModal() },
];

const KEY_NAMES: Readonly<Record<string, string>> = {
  " ": "Space",
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
};

function nameOf({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): string {
  const name = KEY_NAMES[key] ?? (key.length === 1 ? key.toUpperCase() : key);
  // AltGr, which some layouts need for brackets, arrives as Ctrl with Alt.
  if (ctrlKey && altKey) return name;
  if (ctrlKey || metaKey) return `Ctrl+${name}`;
  if (altKey && key.length > 1) return `Alt+${name}`;
  return shiftKey && key.startsWith("Arrow") ? `Shift+${name}` : name;
}

/** Whether the focused control has its own use for a key. */
function belongsTo(target: Element, key: string): boolean {
  if (key.startsWith("Ctrl+")) return false;
  if (target.closest("dialog") || target.matches("input[type=text], input[type=number], select")) return true;
  if (target.matches("input[type=range]:not(#scrubber)")) return /[←→↑↓]|Home|End/.test(key);
  return key === "Space" && target.matches("button, summary, input[type=checkbox], input[type=color]");
}

/** Binds every action to its keys and its button, and lists them in the help. */
export function mountActions(): void {
  for (const { label, keys, button, run } of ACTIONS) {
    const row = element(
      "div",
      {},
      element("dt", {}, label),
      element("dd", {}, ...keys.map((k) => element("kbd", {}, k))),
    );
    byId("key-list").append(row);
    if (button) Object.assign(byId(button), { title: `${label} (${keys[0]})`, onclick: run });
    if (button && !byId(button).textContent?.trim()) byId(button).ariaLabel = label;
  }
  // A button used with the mouse gives the focus back, so that Space still plays.
  document.addEventListener("click", ({ detail, target }) => {
    if (detail > 0) (target as Element).closest("button")?.blur();
  });
  document.addEventListener("keydown", (event) => {
    const key = nameOf(event);
    const target = event.target as HTMLElement;
    if (key === "Escape") target.blur();
    const action = ACTIONS.find(({ keys }) => keys.includes(key));
    if (!action || belongsTo(target, key)) return;
    event.preventDefault();
    action.run();
  });
}
