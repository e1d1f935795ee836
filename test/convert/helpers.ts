/** The area that pixels cover, in square pixels. */
export const coverageOf = (pixels) => [...pixels].reduce((sum, { alpha }) => sum + 1 - alpha / 255, 0);

export const places = (pixels) => [...pixels].map(({ x, y }) => `${x},${y}`).join(" ");

export const hex = ({ color: { r, g, b } }) => Buffer.from([r, g, b]).toString("hex");
