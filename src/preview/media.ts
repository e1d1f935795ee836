import { statSync } from "node:fs";
import { basename, extname } from "node:path";
import type { mediaOf } from "../render/media.ts";
import type { MediaInfo } from "./protocol.ts";

/** A file to serve. */
export interface Served {
  readonly path: string;
  readonly type: string;
}

/** What a browser may be able to play. A subtitle file can name any path, so no other file is ever served. */
const TYPES: Readonly<Record<string, string>> = {
  ".mp4": "video/mp4",
  ".m4v": "video/mp4",
  ".mov": "video/mp4",
  ".webm": "video/webm",
  ".mkv": "video/x-matroska",
  ".ogv": "video/ogg",
  ".mka": "audio/x-matroska",
  ".m4a": "audio/mp4",
  ".aac": "audio/aac",
  ".mp3": "audio/mpeg",
  ".ogg": "audio/ogg",
  ".oga": "audio/ogg",
  ".opus": "audio/ogg",
  ".flac": "audio/flac",
  ".wav": "audio/wav",
};

function served(path: string | undefined): (Served & { stamp: string }) | undefined {
  const type = TYPES[extname(path ?? "").toLowerCase()];
  if (path === undefined || type === undefined) return undefined;
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats?.isFile() ? { path, type, stamp: `${stats.size}-${stats.mtimeMs}` } : undefined;
}

/** Of a file's video and sound, those to offer the browser, and what the page is told of them. */
export function playable(media: ReturnType<typeof mediaOf>): { video?: Served; audio?: Served; info: MediaInfo } {
  const video = served(media.video);
  const audio = served(media.audio);
  const refused = [!video && media.video, !audio && media.audio].flatMap((path) =>
    path ? `A browser cannot play ${basename(path)}.` : [],
  );
  const note = [...(media.note ? [`${media.note}.`] : []), ...refused].join(" ") || undefined;
  const key = `${video?.stamp}_${audio?.stamp}`;
  return {
    video,
    audio,
    info: { video: video && basename(video.path), audio: audio && basename(audio.path), key, note },
  };
}
