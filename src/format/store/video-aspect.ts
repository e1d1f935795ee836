/** What Aegisub's modes 1 to 3 stand for. Mode 0 is the video's own aspect, and 4 is any other. */
const MODES: Readonly<Record<string, number>> = { 1: 4 / 3, 2: 16 / 9, 3: 2.35 };

/** The headers that may state the video's aspect: the two of today's Aegisub, and those of its earlier versions. */
export const ASPECT_HEADERS = ["Video AR Value", "Video AR Mode", "Aegisub Video Aspect Ratio", "Video Aspect Ratio"];

/** Whether a width over a height is one that a video might have. */
export const isAspect = (aspect: number): boolean => aspect >= 0.2 && aspect <= 5;

/** Some versions wrote the decimal comma of the user's language. */
const readDecimal = (text = ""): number => Number(text.replace(",", "."));

/** An older header is a mode, or `c` and the aspect. */
const readOlder = (text = ""): number => (text.startsWith("c") ? readDecimal(text.slice(1)) : MODES[Number(text)]);

/** The video's width over its height as it is shown, if the headers state a sensible one. */
export function readVideoAspect(headers: ReadonlyMap<string, string>): number | undefined {
  const [value, mode, ...older] = ASPECT_HEADERS.map((key) => headers.get(key));
  return [MODES[Number(mode)], readDecimal(value), ...older.map(readOlder)].find(isAspect);
}
