import { serveRun } from "./live/serve.ts";

serveRun();
