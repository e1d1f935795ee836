import { byId } from "./dom.ts";
import { Signal, watch } from "./signal.ts";
import { muted, playing, result, speed } from "./store.ts";

/** Whether the browser shows the file's video. */
export const hasPicture = new Signal(false);
/** Why there is no video, or no sound. */
export const mediaNote = new Signal("");
/** Counts up whenever the browser has opened or refused a file. */
export const mediaChanged = new Signal(0);

const video = byId<HTMLVideoElement>("video");
const audio = byId<HTMLMediaElement>("audio");

const usable = (): HTMLMediaElement[] => [video, audio].filter((media) => media.readyState > 0 && !media.error);

function describe(): void {
  const { video: videoName, audio: audioName, note } = result.value?.media ?? {};
  hasPicture.value = usable().includes(video) && video.videoWidth > 0;
  const refused = videoName && !hasPicture.value && (video.error || video.readyState > 0);
  const notes = [
    note,
    refused && `This browser cannot play the video of ${videoName}. An H.264 mp4 or a VP9 webm plays.`,
    audioName && audio.error && `This browser cannot play ${audioName}.`,
    !hasPicture.value && usable().length > 0 && "Playing the sound alone.",
  ];
  mediaNote.value = notes.filter(Boolean).join(" ");
  mediaChanged.value++;
}

/** The time that the playing video or sound has reached, if there is one to follow. */
export function mediaTime(): number | undefined {
  const leader = usable().find((media) => !media.paused && !media.ended);
  return leader && leader.currentTime * 1000;
}

/** Moves the video and sound to a time, and has them play or wait as the player does. */
export function syncMedia(ms: number): void {
  for (const media of usable()) {
    // A little into the frame, or rounding would show the one before.
    media.currentTime = (ms + 2) / 1000;
    if (playing.value && ms / 1000 < media.duration) media.play().catch(() => {});
    else media.pause();
  }
}

export function mountMedia(): void {
  let key: string | undefined;
  watch([result], () => {
    const info = result.value?.media;
    if (!info || info.key === key) return;
    key = info.key;
    for (const [media, name] of [[video, info.video] as const, [audio, info.audio] as const]) {
      if (name === undefined) media.removeAttribute("src");
      else media.src = `/${media.id}?${encodeURIComponent(key)}`;
      media.load();
    }
    describe();
  });
  for (const media of [video, audio]) {
    for (const type of ["loadedmetadata", "error"]) media.addEventListener(type, describe);
  }
  watch([speed, muted, mediaChanged], () => {
    video.playbackRate = audio.playbackRate = speed.value;
    audio.muted = muted.value;
    video.muted = muted.value || usable().includes(audio);
  });
}
