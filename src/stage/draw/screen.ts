import type { Ass } from "../../ass/ass.ts";
import type { Bounds, Point } from "../../base/geometry.ts";
import { borderUnit, glyphAspect, layoutSize } from "../../layout/setting.ts";
import { cameraDistance } from "../../shape/projection.ts";

/** How a file's script pixels relate to the picture. */
export interface Screen {
  readonly box: Bounds;
  /** The script pixels that 1 stands for in `\bord`. */
  readonly border: Point;

  /** The script pixels in one pixel of the video, which is also the unit of `\blur`. */
  readonly pixel: number;
  readonly aspect: number;
  /** How far libass's camera is. */
  readonly distance: number;
}

export function screenOf(io: Ass): Screen {
  const setting = io.table.context;
  const { playResX, playResY } = setting.meta;
  const { height } = layoutSize(setting);
  return {
    box: { left: 0, top: 0, right: playResX, bottom: playResY },
    border: borderUnit(setting),

    pixel: playResY / height,
    aspect: glyphAspect(setting),
    distance: cameraDistance(playResY, height),
  };
}
