import type { VideoReader } from "../../base/platform/video.ts";
import { packagePath } from "../paths.ts";
import { askWorker } from "./ask-worker.ts";

export const probe: VideoReader["read"] = async (file, fact) => (await import("./probe.ts")).probeVideo(file, fact);

/** The container reader is asynchronous, so a child process runs it. */
export const probeSync: VideoReader["readSync"] = (file, fact) =>
  askWorker({ path: packagePath("dist", "video.worker.js") }, file, fact);
