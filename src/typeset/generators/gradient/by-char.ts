import { Refusal } from "../../../ass/tools/tool-run.ts";
import { TAGS } from "../../../format/tags/definitions.ts";
import type { StateKey } from "../../../format/tags/state.ts";
import { isDrawn } from "../../../layout/cell.ts";
import type { Layout } from "../../../layout/layout.ts";
import { sinCos } from "../../../shape/projection.ts";
import type { Sign } from "../../signs/sign.ts";
import { setTags } from "../../tags/set.ts";
import { cutRuns, runEnds } from "../shared/cut-runs.ts";
import { isSameTrack, type Look, looksOf, SLOTS, type Track } from "../shared/look.ts";
import type { Mixer } from "../shared/mix.ts";
import { restyle } from "../shared/restyle.ts";

/** Each run of a cut sign belongs to one of these characters. Spaces, marks and ligatures go with what is before. */
function charStarts({ cells }: Layout): number[] {
  return cells.flatMap((cell, i) => (cell.startsChar && isDrawn(cell) && !/\s/.test(cell.text) ? i : []));
}

/** How far along each character is at an angle, from 0 to 1. */
function sharesAlong({ cells }: Layout, starts: readonly number[], angle: number): number[] {
  const [sin, cos] = sinCos(angle);
  const places = starts.map((i) => (cells[i].x + cells[i].advance / 2) * cos - cells[i].y * sin);
  const [first, last] = [Math.min, Math.max].map((pick) => places.reduce((a, b) => pick(a, b)));
  return places.map((place) => (place - first) / (last - first) || 0);
}

/** One value's track for each run, with a gradient from each tag that sets it to the next. */
function betweenTags(looks: readonly Look[], charOf: readonly number[], slot: StateKey, mixer: Mixer): Track[] {
  const tracks = looks.map((look) => look[slot]);
  const keys = tracks.flatMap((track, run) => (track === tracks[run - 1] ? [] : run));
  return charOf.slice(0, -1).map((char, run) => {
    const next = keys.findIndex((key) => key > run);
    const from = keys[next - 1];
    const to = keys[next];
    if (next < 0 || charOf[to] === charOf[from] || isSameTrack(tracks[from], tracks[to])) return tracks[run];
    const [, share] = mixer.locate((char - charOf[from]) / (charOf[to] - charOf[from]));
    return mixer.track(slot, tracks[from], tracks[to], share);
  });
}

/** One line with tags before each character. A single key holds the gradient's ends in its own inline tags. */
export function gradientByChar(keys: readonly Sign[], mixer: Mixer, angle: number): string {
  const [base] = keys;
  const layout = base.layoutAt(base.clearestTime);
  const starts = charStarts(layout);
  if (starts.length < 2) throw new Refusal("a gradient by character needs two characters");
  const cuts = new Set([0, ...starts, ...keys.flatMap((key) => runEnds(key).slice(0, -1))]);
  const [parts, ...others] = keys.map((key) => cutRuns(key, cuts));
  const looks = [parts, ...others].map((own, i) => looksOf(own, keys[i].context));
  let char = 0;
  const charOf = [...cuts]
    .sort((a, b) => a - b)
    .map((cell) => {
      if (cell === starts[char + 1]) char++;
      return char;
    });

  const slots = SLOTS.filter((slot) => mixer.takes(slot));
  const shares = sharesAlong(layout, starts, angle);
  const trackOf = (slot: StateKey): ((run: number) => Track) => {
    if (keys.length === 1) {
      // Tags after the last character are that character's key.
      const tracks = TAGS[slot].easing && betweenTags(looks[0], [...charOf, char], slot, mixer);
      return (run) => (tracks ? tracks[run] : looks[0][run][slot]);
    }
    return (run) => {
      const [key, share] = mixer.locate(shares[charOf[run]], keys.length);
      const from = looks[key][run][slot];
      const to = looks[key + 1][run][slot];
      return isSameTrack(from, to) ? from : mixer.track(slot, from, to, share);
    };
  };
  const tracks = slots.map((slot) => [slot, trackOf(slot)] as const);
  const text = restyle(base, (_, run) => Object.fromEntries(tracks.map(([slot, at]) => [slot, at(run)])), parts);
  // libass orders and joins right-to-left letters within one style run, unless the encoding is -1.
  return text !== base.text && layout.cells.some(({ level }) => level % 2 === 1) ? setTags(text, "\\fe-1") : text;
}
