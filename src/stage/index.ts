export { type DrawOptions, draw } from "./draw/draw.ts";
export type { DrawLayer } from "./draw/job.ts";
export { definePart, type PartTimes, ReadyPart } from "./karaoke/ready-part.ts";
export type {
  Cue,
  CueDrawOptions,
  KaraokeChoice,
  KaraokeDefinition,
  KaraokeTiming,
  KaraokeUnit,
  Part,
  PartDefinition,
  PartFunction,
  PhaseName,
  Phases,
  PoseAnimation,
  StagedBorder,
  StagedLetter,
  StagedPiece,
} from "./karaoke/types.ts";
export { type LookName, looks } from "./look/library.ts";
export type {
  Border,
  Fill,
  Glow,
  GradientFill,
  Look,
  LookLength,
  LookState,
  Shadow,
  Shine,
  TextureFill,
} from "./look/types.ts";
export type { Pose, PoseFunction, PoseInput, PoseTracks, PoseValue } from "./pose/types.ts";
