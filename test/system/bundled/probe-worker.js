import { probe } from "./probe.js";

self.onmessage = async ({ data }) => self.postMessage(await probe(data));
