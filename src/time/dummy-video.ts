/** A video's size as it is stored, in pixels. */
export interface VideoSize {
  readonly width: number;
  readonly height: number;
  /** Width over height as it is shown, which differs for an anamorphic video. */
  readonly aspect: number;
}

/** What Aegisub's `?dummy:fps:frames:width:height:r:g:b:` says, as far as it makes sense. */
export interface DummyVideo {
  readonly fps: string;
  readonly frameCount?: number;
  readonly size?: VideoSize;
}

/** The dummy video that a `Video File` header describes, or undefined if it names a file. */
export function parseDummyVideo(video: string): DummyVideo | undefined {
  if (!video.startsWith("?dummy:")) return undefined;
  const [, fps, ...rest] = video.split(":", 5);
  const [frameCount, width, height] = rest.map((field) => (/^\d{1,9}$/.test(field) && Number(field)) || undefined);
  return { fps, frameCount, size: width && height ? { width, height, aspect: width / height } : undefined };
}
