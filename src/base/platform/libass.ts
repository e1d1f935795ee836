// `libassBinary(): LibassBinary` gives libass's loader and its compiled WebAssembly, which it loads on the first call.
export { libassBinary } from "#platform/libass";
