import type { Shape, StagedLetter } from "kirafx";

/** A letter's outline where it stands in its piece, as `standIn` takes it. */
export const letterInPlace = ({ outline, x, y }: StagedLetter): Shape => outline.move(x, y);
