import { defineKaraoke } from "kirafx";
import ruby from "../parts/ruby.ts";

export default defineKaraoke({
  description: ruby.description,
  load: { furigana: true },
  params: ruby.params,
  timing: ruby.timing,
  presets: {
    textbook: { swell: 100, underline: false, stagger: 0, leadIn: 250, leadOut: 250 },
    vermilion: { accent: "#ff5a3c", swell: 150 },
  },
  enter: ruby,
  sing: ruby,
  leave: ruby,
});
