// A child process that prints one fact about a video as JSON, for callers that cannot await.
import type { VideoFact } from "./video.ts";
import { probeVideo } from "./video-probe.ts";

const [fact, file] = process.argv.slice(2);
const answer = await probeVideo(file, fact as VideoFact).then(
  (value) => ({ value }),
  (error: Error) => ({ error: error.message }),
);
process.stdout.write(`\n${JSON.stringify(answer)}`);
