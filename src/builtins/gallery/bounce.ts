import { defineKaraoke } from "kirafx";
import bounce from "../parts/bounce.ts";

export default defineKaraoke({
  description: bounce.description,
  params: bounce.params,
  timing: bounce.timing,
  presets: {
    gentle: { height: 12, squash: 8 },
    singalong: { ball: true, height: 0, squash: 25 },
  },
  enter: bounce,
  sing: bounce,
  leave: bounce,
});
