export { canvasToPixels } from "./canvas-to-pixels.ts";
export { imageToDrawings } from "./image-to-drawings.ts";
export { imageToPixels } from "./image-to-pixels.ts";
export { shapeToPixels } from "./shape-to-pixels.ts";
export { time } from "./time.ts";
