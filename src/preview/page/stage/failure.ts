import type { Failure } from "../../../runner/failure.ts";
import { formatTime } from "../../../time/ass-time.ts";
import { byId, element } from "../dom.ts";
import { seekStart } from "../player.ts";
import { watch } from "../signal.ts";
import { state } from "../store.ts";

function excerptOf({ excerpt, frames: [place] }: Failure): HTMLElement {
  const rows = excerpt.map(({ line, text }) => {
    const number = element("span", { className: "number" }, `${line}`);
    if (line !== place.line) return element("div", {}, number, text);
    const column = Math.max(0, place.column - 1);
    const [word] = /^(?:\w+|.?)/u.exec(text.slice(column)) ?? [""];
    const parts = [text.slice(0, column), element("mark", {}, word || " "), text.slice(column + word.length)];
    return element("div", { className: "faulty" }, number, ...parts);
  });
  return element("pre", {}, ...rows);
}

function subtitleOf({ number, startTime, style, text }: NonNullable<Failure["subtitle"]>): HTMLElement {
  const label = `line ${number} (${formatTime(startTime)}, ${style})`;
  const link = element("button", { className: "link", onclick: () => seekStart(startTime) }, label);
  return element("p", {}, "While working on ", link, ": ", element("bdi", {}, text));
}

/** Shows why the last run failed, over the last good picture. */
export function mountFailure(): void {
  const panel = byId("failure");
  watch([state], () => {
    const { failure, result } = state.value ?? {};
    panel.hidden = !failure;
    if (!failure) return;
    const [place, ...callers] = failure.frames.map(({ file, line, column }) => `${file}:${line}:${column}`);
    const parts = [
      element("h2", {}, failure.message),
      place !== undefined && element("p", { className: "place" }, place),
      failure.excerpt.length > 0 && excerptOf(failure),
      ...callers.map((caller) => element("p", { className: "place" }, `called from ${caller}`)),
      failure.subtitle && subtitleOf(failure.subtitle),
      element("p", {}, `${result ? "The picture is the last good result. " : ""}Save a change to run again.`),
    ];
    panel.replaceChildren(element("div", {}, ...parts));
  });
}
