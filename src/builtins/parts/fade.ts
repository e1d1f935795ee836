import { definePart } from "kirafx";

export default definePart({
  description: "Syllables fade in, blend to their sung colour over all of their time, and fade out.",
  timing: { leadIn: 300, leadOut: 300, stagger: 200 },
  enter: { from: { opacity: 0 } },
  sing: { sung: [0, 1], easing: "outQuad" },
  leave: { to: { opacity: 0 } },
});
