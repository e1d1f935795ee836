// Takes the place of prober.ts in a user's bundle, which has neither kirafx's files nor its packages beside it.

import source from "#embedded/video-worker";
import type { VideoReader } from "../../base/platform/video.ts";
import { askWorker } from "./ask-worker.ts";

export const probeSync: VideoReader["readSync"] = (file, fact) => askWorker({ source }, file, fact);

export const probe: VideoReader["read"] = async (file, fact) => probeSync(file, fact);
