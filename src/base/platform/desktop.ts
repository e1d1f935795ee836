// The public functions that are a platform's from end to end. In a page each is an error that says what to do instead.

export {
  type LineAudioOptions,
  type Moment,
  type MpvOptions,
  openInAegisub,
  openInMpv,
  playLineAudio,
  savePng,
} from "#platform/desktop";
