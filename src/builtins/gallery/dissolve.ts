import { defineKaraoke } from "kirafx";
import dissolve from "../parts/dissolve.ts";

export default defineKaraoke({
  description: dissolve.description,
  params: dissolve.params,
  timing: dissolve.timing,
  presets: {
    embers: { accent: "#ff9a3c", grain: 3, wind: 85, distance: 110 },
    arcade: { accent: "#5cffb1", grain: 8, wind: -90, distance: 60 },
  },
  enter: dissolve,
  sing: dissolve,
  leave: dissolve,
});
