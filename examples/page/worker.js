// The same work in a web worker, which leaves the page free while a heavy effect runs.
import { apply } from "./apply.js";

self.onmessage = ({ data: job }) =>
  apply(job).then(
    (text) => self.postMessage({ text }),
    (error) => self.postMessage({ error: error.message }),
  );
