/** What the file's headers say, with libass's defaults where they are silent. */
export interface Meta {
  /** The width of the script's coordinate space. */
  readonly playResX: number;
  /** The height of the script's coordinate space. */
  readonly playResY: number;
  /** The width of the video the script was made on; set only together with `layoutResY`. */
  readonly layoutResX?: number;
  /** The height of the video the script was made on: the unit of `\blur` and perspective. */
  readonly layoutResY?: number;
  /** How long lines wrap: 0 to 3, as in `\q`. */
  readonly wrapStyle: number;
  /** Whether borders and shadows are in script pixels rather than video pixels. */
  readonly scaledBorderAndShadow: boolean;
  /** Whether the font's kerning is applied. */
  readonly kerning: boolean;
  /** The two-letter language code used for shaping. */
  readonly language?: string;
  /** The script's title. */
  readonly title?: string;
  /** The video as the file names it: a path from the file's folder, or Aegisub's `?dummy:…`. */
  readonly video?: string;
  /** The video's width over its height as it is shown, if Aegisub noted that. */
  readonly videoAspect?: number;
  /** The audio file as the file names it. */
  readonly audio?: string;
  /** The timecodes file as the file names it. */
  readonly timecodes?: string;
}
