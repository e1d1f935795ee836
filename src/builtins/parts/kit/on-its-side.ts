import type { StagedPiece } from "kirafx";

/** Whether a piece's box is turned so far that its width runs down the screen, as in a column set with `\frz270`. */
export const isOnItsSide = ({ angle }: StagedPiece): boolean =>
  Math.abs(Math.sin((angle * Math.PI) / 180)) > Math.SQRT1_2;
