import { defineKaraoke } from "kirafx";
import handwriting from "../parts/handwriting.ts";

export default defineKaraoke({
  description: handwriting.description,
  params: handwriting.params,
  timing: handwriting.timing,
  presets: {
    pencil: { pen: 45, nib: false },
    marker: { pen: 150, accent: "#ffe14d" },
  },
  enter: handwriting,
  sing: handwriting,
  leave: handwriting,
});
