import { defineKaraoke } from "kirafx";
import wave from "../parts/wave.ts";

export default defineKaraoke({
  description: wave.description,
  params: wave.params,
  timing: wave.timing,
  presets: {
    calm: { swell: 15, ripple: 3, bubbles: 0 },
    soda: { accent: "#7dffd4", ripple: 8, bubbles: 9 },
  },
  enter: wave,
  sing: wave,
  leave: wave,
});
