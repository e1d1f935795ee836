import bounce from "../../parts/bounce.ts";
import comet from "../../parts/comet.ts";
import dissolve from "../../parts/dissolve.ts";
import fade from "../../parts/fade.ts";
import fire from "../../parts/fire.ts";
import flip from "../../parts/flip.ts";
import glitch from "../../parts/glitch.ts";
import glow from "../../parts/glow.ts";
import handwriting from "../../parts/handwriting.ts";
import ink from "../../parts/ink.ts";
import lightning from "../../parts/lightning.ts";
import lineMorph from "../../parts/line-morph.ts";
import morph from "../../parts/morph.ts";
import petals from "../../parts/petals.ts";
import ruby from "../../parts/ruby.ts";
import scramble from "../../parts/scramble.ts";
import shatter from "../../parts/shatter.ts";
import smoke from "../../parts/smoke.ts";
import snow from "../../parts/snow.ts";
import sparkles from "../../parts/sparkles.ts";
import sweep from "../../parts/sweep.ts";
import typewriter from "../../parts/typewriter.ts";
import wave from "../../parts/wave.ts";

/**
 * The parts on offer. They are imported, not named, so that `kirafx init --from karaoke` copies their sources.
 * In such a copy, add your own here.
 */
export const PARTS = {
  sweep,
  bounce,
  glow,
  sparkles,
  dissolve,
  shatter,
  handwriting,
  wave,
  morph,
  ruby,
  fade,
  flip,
  typewriter,
  scramble,
  glitch,
  fire,
  smoke,
  lightning,
  petals,
  snow,
  ink,
  comet,
  lineMorph,
};
