import { defineKaraoke } from "kirafx";
import sparkles from "../parts/sparkles.ts";

export default defineKaraoke({
  description: sparkles.description,
  params: sparkles.params,
  timing: sparkles.timing,
  presets: {
    gold: { accent: "#ffd166", shape: "star" },
    love: { accent: "#ff7eb6", shape: "heart", count: 4 },
  },
  enter: sparkles,
  sing: sparkles,
  leave: sparkles,
});
