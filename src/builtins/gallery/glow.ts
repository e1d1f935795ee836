import { defineKaraoke } from "kirafx";
import glow from "../parts/glow.ts";

export default defineKaraoke({
  description: glow.description,
  params: glow.params,
  timing: glow.timing,
  presets: {
    neon: { accent: "#ff4fd8", reach: 40, afterglow: 100 },
    candle: { accent: "#ffb347", reach: 22, swell: 104, afterglow: 0 },
  },
  enter: glow,
  sing: glow,
  leave: glow,
});
