import { defineKaraoke } from "kirafx";
import morph from "../parts/morph.ts";

export default defineKaraoke({
  description: morph.description,
  params: morph.params,
  timing: morph.timing,
  presets: {
    hearts: { shape: "heart", accent: "#ff7eb6" },
    drops: { shape: "circle", size: 24, rise: -70 },
  },
  enter: morph,
  sing: morph,
  leave: morph,
});
