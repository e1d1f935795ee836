import { Color } from "../../color/color.ts";
import type { Run } from "../../format/tags/evaluate.ts";
import { isKaraokeTag } from "../../format/tags/karaoke.ts";
import { mapTags } from "../../format/tags/rewrite.ts";
import { ALPHA_KEYS, isEased, isFade } from "../../format/tags/slots.ts";
import { changedKeys, type RunState } from "../../format/tags/state.ts";
import type { Tag, TextPart } from "../../format/tags/tag.ts";
import { fadedAlpha } from "../../format/tags/timing.ts";
import { cleanParts } from "../tags/clean.ts";
import { headsOf, restate } from "./restate.ts";
import { rounded, type Sign } from "./sign.ts";

const CLEAR = 255;

/** The state that draws a run with no karaoke or fade tag. */
function stillState({ state: own, karaoke, fade }: Run, isSung: boolean): RunState {
  const state = { ...own };
  if (karaoke && !isSung) {
    // Whether the border shows through the fill depends on both alphas, so they swap.
    Object.assign(state, { "1c": own["2c"], "1a": own["2a"], "2a": own["1a"] });
    if (karaoke.type === "ko") state["3a"] = CLEAR;
  }
  // A fill casts a shadow unless \1a is clear, whichever colour it shows. Under \kf and \ko it always does.
  const castsShadow = own["1a"] !== CLEAR || (karaoke !== undefined && karaoke.type !== "k");
  if (castsShadow && state["1a"] === CLEAR && (own.xshad || own.yshad)) state["1a"] = CLEAR - 1;
  if (!castsShadow && state["1a"] !== CLEAR && !own.xbord && !own.ybord) state["4a"] = CLEAR;
  for (const key of ALPHA_KEYS) state[key] = fadedAlpha(state[key], fade);
  return state;
}

/** Makes each style run differ from the last, as its karaoke tag did, or ligatures and kerning would cross into it. */
function keptApart(runs: readonly Run[], states: readonly RunState[]): RunState[] {
  let last: RunState | undefined;
  return states.map((state, i) => {
    const { startsStyleRun, drawing } = runs[i];
    const { r, g, b } = state["2c"];
    const isAlike = last && !drawing && !runs[i - 1].drawing && changedKeys(last, state).length === 0;
    if (last && !startsStyleRun) last = { ...state, "2c": last["2c"] };
    else last = isAlike ? { ...state, "2c": Color.rgb(r ^ 1, g, b) } : state;
    return last;
  });
}

/** A sign at one time, with no tag that depends on time. `isSung` says which colour a karaoke run shows. */
export function freeze(sign: Sign, time: number, isSung: (run: Run) => boolean): TextPart[] {
  sign.work.spend(sign.stepsToRewrite);
  const { line, finalState } = sign.at(time);
  const { runs, parts: own } = sign.runsAt(time);
  const still = mapTags(own, (tag, isAnimated): Tag | readonly Tag[] => {
    if (tag.name === "t") return tag.tags.filter((inner) => inner.name !== "comment");
    if (tag.name === "move" && line.position) return { name: "pos", ...rounded(line.position) };
    if ("x1" in tag && line.rectangleClip && sign.animates(["rectangleClip"])) {
      const { left, top, right, bottom, inverse } = line.rectangleClip;
      return { name: inverse ? "iclip" : "clip", x1: left, y1: top, x2: right, y2: bottom };
    }
    return isFade(tag) || isKaraokeTag(tag) || (isAnimated && isEased(tag)) ? [] : tag;
  });
  const states = headsOf(runs).map((head, i) => ({
    ...stillState(head, isSung(head)),
    style: runs[i].state.style,
    fe: runs[i].state.fe,
  }));
  const parts = restate(still, sign.context, keptApart(runs, states));
  if (finalState.style.borderStyle === 4) {
    // BorderStyle 4 takes its box from the state after the last tag.
    const tags = (["xshad", "yshad", "4c"] as const).map((name) => ({ name, value: finalState[name] }) as Tag);
    parts.push({ type: "tags", tags: [...tags, { name: "4a", value: fadedAlpha(finalState["4a"], line.fade ?? 0) }] });
  }
  return cleanParts(parts, sign.context);
}
