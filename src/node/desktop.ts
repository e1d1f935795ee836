export { openInAegisub } from "./open/aegisub.ts";
export { type LineAudioOptions, playLineAudio } from "./open/audio.ts";
export type { Moment } from "./open/media.ts";
export { type MpvOptions, openInMpv } from "./open/mpv.ts";
export { savePng } from "./png.ts";
