import { defineKaraoke } from "kirafx";
import sweep from "../parts/sweep.ts";

export default defineKaraoke({
  description: sweep.description,
  params: sweep.params,
  timing: sweep.timing,
  presets: {
    classic: { softness: 0, shine: false, slide: 0, stagger: 0, leadIn: 200, leadOut: 200 },
    silk: { softness: 70, slide: 90, leadIn: 600, leadOut: 600 },
  },
  enter: sweep,
  sing: sweep,
  leave: sweep,
});
