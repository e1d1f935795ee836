import { type Cue, defineKaraoke, type LookName, looks, param, type ReadyPart } from "kirafx";
import { PARTS } from "./mix/parts.ts";
import { type Setting, settingsOf } from "./mix/tune.ts";

type Choice = keyof typeof PARTS | "none";

const CHOICES = ["none", ...Object.keys(PARTS).sort()] as Choice[];
const LOOKS = Object.keys(looks) as LookName[];

/** As a time, it leaves that time to the parts. */
const OWN = -1;
const TIME = { min: OWN, max: 2500, unit: "ms", group: "Timing" };

const params = {
  look: param.choice("style", LOOKS, { description: "The fill, borders, shadow and glow" }),
  by: param.choice("syl", ["char", "syl", "word", "line"], { description: "What moves as one piece" }),

  enter: param.choice("fade", CHOICES, { group: "Parts", description: "How pieces arrive" }),
  enter2: param.choice("none", CHOICES, { group: "Parts", label: "Enter 2", description: "A second part for that" }),
  sing: param.choice("sweep", CHOICES, { group: "Parts", description: "What they do as they are sung" }),
  sing2: param.choice("none", CHOICES, { group: "Parts", label: "Sing 2", description: "A second part for that" }),
  leave: param.choice("fade", CHOICES, { group: "Parts", description: "How they leave" }),
  leave2: param.choice("none", CHOICES, { group: "Parts", label: "Leave 2", description: "A second part for that" }),
  tune: param.text("", { group: "Parts", description: "The parts' own values: shatter.shards=14,sweep.shine=off" }),

  leadIn: param.integer(OWN, { ...TIME, description: "How long a piece takes to arrive; -1 is the parts' own" }),
  leadOut: param.integer(OWN, { ...TIME, description: "How long a piece takes to leave; -1 is the parts' own" }),
  stagger: param.integer(OWN, { ...TIME, description: "How far the last piece lags the first; -1 is the parts' own" }),
};

type MixCue = Cue<typeof params>;

const given = (time: number): number | undefined => (time === OWN ? undefined : time);

/** The settings of `tune`. One for a part that is not in use gets a warning. */
function tuningOf({ io, params }: MixCue): Setting[] {
  const settings = settingsOf(params.tune, PARTS);
  const used: string[] = [params.enter, params.enter2, params.sing, params.sing2, params.leave, params.leave2];
  for (const { part, key } of settings) {
    if (!used.includes(part)) io.warn(`The parameter tune sets ${part}.${key}, but no phase has the part ${part}`);
  }
  return settings;
}

/** The parts that the parameters choose for a cue's phase, with their values and times. */
function chosenParts(cue: MixCue): ReadyPart[] {
  const { phase, params } = cue;
  const settings = cue.once("tune", () => tuningOf(cue), params.tune);
  const times = {
    duration: given(phase === "enter" ? params.leadIn : params.leadOut),
    stagger: given(params.stagger),
  };
  const names = [...new Set([params[phase], params[`${phase}2`]])].filter((name) => name !== "none");
  return names.map((name) => {
    const own = settings.filter(({ part }) => part === name);
    const values = Object.fromEntries(own.map(({ key, value }) => [key, value]));
    const part: ReadyPart = PARTS[name];
    return part.with({ ...values, ...times });
  });
}

export default defineKaraoke({
  description: "Any mix of the built-in parts and looks: one or two parts each to enter, sing and leave.",
  params,
  presets: {
    trophy: { look: "gold", enter: "flip", sing: "sweep", sing2: "sparkles", leave: "shatter" },
    spring: { enter: "handwriting", sing: "sweep", sing2: "petals", leave: "petals", accent: "#ffb7d0" },
    winter: { enter: "snow", sing: "glow", leave: "snow", accent: "#cdeeff" },
    blaze: { look: "gold", enter: "smoke", sing: "fire", leave: "fire" },
    terminal: { enter: "scramble", sing: "glitch", leave: "glitch", accent: "#5cffb0" },
  },
  by: ({ params }) => params.by,
  look: ({ params }) => params.look,
  enter: chosenParts,
  sing: chosenParts,
  leave: chosenParts,
});
