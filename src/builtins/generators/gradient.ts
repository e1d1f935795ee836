import { applyGradient, Color, defineEffect, KirafxError, param } from "kirafx";
import { bands, edge } from "./shared/bands.ts";
import { BLEND, withBlend } from "./shared/blend.ts";
import { itemsOf } from "./shared/lists.ts";

const TAGS = { fill: "\\1c", unsung: "\\2c", border: "\\3c", shadow: "\\4c" };
const STRIPS = { by: "strip" };

export default defineEffect({
  description: "Makes a gradient of any tags between key lines: in strips, by character or along a clip's edge.",
  lines: "visible",
  params: {
    by: param.choice("strip", ["strip", "char", "edge"], { description: "What it is made of." }),
    colors: param.text("", { description: "Colours to use in place of key lines, such as gold,tomato." }),
    paint: param.choice("fill", ["fill", "unsung", "border", "shadow"], { description: "What those colours paint." }),
    stops: param.text("", { description: "Tags to use in place of key lines, such as \\blur0|\\blur4." }),
    angle: param.number(0, {
      unit: "°",
      showIf: { by: ["strip", "char"] },
      description: "0 runs right, 90 up and 270 down.",
    }),
    followText: param.boolean(false, {
      showIf: STRIPS,
      description: "Turns the strips with the text's rotation and perspective.",
    }),
    bounds: param.choice("ink", ["ink", "clip"], { showIf: STRIPS, description: "What the strips span." }),
    ...edge(20, { by: "edge" }),
    ...BLEND,
    ...bands(2),
  },
  presets: {
    gold: { colors: "#fff6c8,#f2b632,#a8620a", angle: 270, followText: true },
    rainbow: { by: "char", colors: "#ff5252,#ffd740,#69f0ae,#40c4ff,#e040fb", space: "oklch" },
  },
  run({ io, lines, params: { colors, paint, stops, ...params } }) {
    const painted = itemsOf(colors).map((color) => `${TAGS[paint]}${Color.parse(color)}`);
    const tagged = stops ? stops.split("|") : [];
    if (painted.length > 0 && tagged.length > 0 && painted.length !== tagged.length) {
      throw new KirafxError(`colors has ${painted.length} items and stops has ${tagged.length}. Give both as many`);
    }
    const all = (painted.length > 0 ? painted : tagged).map((_, i) => (painted[i] ?? "") + (tagged[i]?.trim() ?? ""));
    applyGradient(io, lines, { ...withBlend(params), stops: all.length > 0 ? all : undefined });
  },
});
