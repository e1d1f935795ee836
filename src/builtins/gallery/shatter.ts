import { defineKaraoke } from "kirafx";
import shatter from "../parts/shatter.ts";

export default defineKaraoke({
  description: shatter.description,
  params: shatter.params,
  timing: shatter.timing,
  presets: {
    ice: { accent: "#bff4ff", shards: 12, force: 45, fall: 110 },
    blast: { accent: "#ff8c42", color: "#ff8c42", force: 180, fall: 0 },
  },
  enter: shatter,
  sing: shatter,
  leave: shatter,
});
