// A child process that prints one fact about a video as JSON, for callers that cannot await.
import type { VideoFact } from "../../time/video.ts";
import { probeVideo } from "./probe.ts";

const [fact, file] = process.argv.slice(2);
const print = (answer: object): boolean => process.stdout.write(`\n${JSON.stringify(answer)}`);
probeVideo(file, fact as VideoFact).then(
  (value) => print({ value }),
  (error: Error) => print({ error: error.message }),
);
