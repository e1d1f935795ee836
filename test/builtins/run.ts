import { BUILT_INS } from "../../src/builtins/built-ins.ts";
import { Ass, runEffect, Timestamps } from "../../src/index.ts";
import { script } from "../support/script.ts";
import { SIGN_FONTS as fonts } from "../typeset/random-sign.ts";

/** Runs a built-in on events, which last a second unless they say, in a frame of 640 by 360 at 25 frames a second. */
export async function runBuiltIn(name, params, events, { preset, styles = [{}] } = {}) {
  const effect = (await BUILT_INS[name]()).default;
  const timed = events.map((event) => ({
    End: "0:00:01.00",
    ...(typeof event === "string" ? { Text: event } : event),
  }));
  const source = script(timed, { styles, info: { PlayResX: 640, PlayResY: 360 } });
  const io = await Ass.parse(source, { fonts, timestamps: Timestamps.fromFps(25), onWarning() {}, ...effect.load });
  await runEffect(effect, io, { params, preset });
  const result = await Ass.parse(io.toString(), { fonts, keepFx: true, onWarning() {} });
  const shown = result.document.events.filter((event) => !event.comment);
  const warnings = io.warnings.filter(({ code }) => code === "effect");
  return { shown, texts: shown.map((event) => event.text), warnings };
}
