// Uses each part of kirafx and reports what it gave. The same code runs in Node, in bundles, in a page and in a worker.
import * as kirafx from "kirafx";

const { Ass, Convert, KirafxError, Renderer, Shape, Timestamps, loadBuiltIn, runEffect } = kirafx;

async function digest(content) {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-1", bytes));
  return `${bytes.length} bytes, ${Array.from(hash, (byte) => byte.toString(16)).join("")}`;
}

async function outcomes(cases) {
  const results = {};
  for (const [name, work] of Object.entries(cases)) {
    try {
      results[name] = await work();
    } catch (error) {
      results[name] = `${error instanceof KirafxError ? "refused" : "crashed"}: ${error.message}`;
    }
  }
  return results;
}

const quiet = { onWarning() {} };
const listed = (pixels) => [...pixels].map(({ x, y, color }) => `${x},${y}:${color.toCss()}`).join(" ");

/** The result of each built-in in `names` on the song. */
export function builtIns({ files, names }) {
  const run = async (name) => {
    const effect = await loadBuiltIn(name);
    const io = await Ass.parse(files[name === "ruby" ? "furigana" : "song"], { ...effect.load, ...quiet });
    await runEffect(effect, io, { seed: 7 });
    return digest(io.toString());
  };
  return outcomes(Object.fromEntries(names.map((name) => [name, () => run(name)])));
}

/** What needs nothing but kirafx. */
export function portable({ files }) {
  const fonts = [files.arabic, files.cff, new Uint8Array(files.variable), files.dejavu];
  const mixed = () => Ass.parse(files.mixed, { fonts, ...quiet });
  const decoded = (name, encoding) => kirafx.parseAss(new Uint8Array(files[name]), { encoding }).events[0].text;
  return outcomes({
    exports: () => Object.keys(kirafx).sort().join(" "),
    builtInNames: () => kirafx.builtInNames().join(" "),
    encodings: () => ["shift_jis", "cp949", "windows-1253", "utf-16be", "utf-32le"].map((name) => decoded(name)),
    namedEncoding: () => decoded("gb18030", "gb18030"),
    srt: () => kirafx.importSubtitles(files.srt).events.map(({ text, startTime }) => [text, startTime]),
    timecodes: () => Timestamps.fromFile(files.timecodes).frameToTime(2),
    rate: () => Timestamps.fromFps("24000/1001").frameToTime(1000),
    boxes: async () => (await mixed()).lines.map((line) => line.chars.map(({ left, width }) => [left, width]).join()),
    outlines: async () => digest((await mixed()).lines.map((line) => Convert.textToShape(line)).join()),
    pixels: async () => digest(listed(Convert.textToPixels((await mixed()).lines[0]))),
    findings: async () =>
      kirafx.checkAss(await mixed(), { cost: true, budget: 1e6 }).map(({ code, line }) => [code, line]),
    frame: async () => digest(new Renderer(await mixed()).frame(500).data),
    sheet: async () =>
      digest(new Renderer(await mixed(), { width: 160 }).contactSheet({ startTime: 0, endTime: 900 }).data),
    ink: async () => {
      const io = await mixed();
      return kirafx.inkBounds(io, io.lines[0]);
    },
    pictureAsImage: () => listed(Convert.imageToPixels({ width: 1, height: 1, data: Uint8Array.of(1, 2, 3, 255) })),
    awaitingEffects: async () => {
      const effect = kirafx.defineEffect({
        async run({ io, lines, random }) {
          for (const line of lines) {
            await new Promise((resolve) => setTimeout(resolve));
            io.writeLine(line, { text: `${random.integer(0, 1e6)}` });
          }
        },
      });
      const opened = [await mixed(), await mixed()];
      await Promise.all(opened.map((io, i) => runEffect(effect, io, i === 0 ? { seed: "first" } : {})));
      return digest(opened.join());
    },
  });
}

/** What needs a canvas. */
export function painted({ files, images }) {
  const paint = (canvas, { path }) => {
    canvas.fillStyle = "gold";
    canvas.fill(path(Shape.rectangle(2, 1)));
  };
  return outcomes({
    canvas: () => listed(Convert.canvasToPixels({ width: 3, height: 2 }, paint)),
    ...Object.fromEntries(images.map((name) => [name, () => listed(Convert.imageToPixels(files[name]))])),
  });
}

/** What only a page can do, and what it cannot. */
export async function inPage({ files }) {
  const io = await Ass.parse(files.song, quiet);
  const [line] = io.lines;
  return outcomes({
    imageBitmap: async () => listed(Convert.imageToPixels(await createImageBitmap(new Blob([files.gif])))),
    gifBytes: () => Convert.imageToPixels(files.gif),
    imagePath: () => Convert.imageToPixels("logo.png"),
    load: () => Ass.load("song.ass"),
    loadUrl: () => Ass.load(new URL("song.ass", location.href)),
    fontPath: () => Ass.parse(files.song, { fonts: "fonts" }),
    systemFont: async () => (await Ass.parse(files.mixed, { strictFonts: true })).lines[0].width,
    save: () => io.save("out.ass"),
    export: () => kirafx.exportSubtitles(io.document, "out.srt"),
    video: () => Timestamps.fromVideo("op.mkv"),
    backdrop: () => new Renderer(io, { video: "op.mkv" }).frame(0),
    fileParam: async () => runEffect(await loadBuiltIn("time-kanji"), io, { params: { groupsFile: "groups.txt" } }),
    png: () => kirafx.savePng(new Renderer(io).frame(0), "out.png"),
    gif: () => new Renderer(io).saveGif("out.gif", line),
    ffmpeg: () => new Renderer(io).saveVideo("out.mp4", line),
    mpv: () => kirafx.openInMpv("song.ass"),
    audio: () => kirafx.playLineAudio("song.ass", line),
    aegisub: () => kirafx.openInAegisub("song.ass"),
  });
}

/** Calls one of the functions above. The files travel in base64. */
export function probe({ part, files, ...rest }) {
  const bytesOf = (base64) => Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)).buffer;
  const decoded = Object.fromEntries(Object.entries(files).map(([name, base64]) => [name, bytesOf(base64)]));
  return { builtIns, portable, painted, inPage }[part]({ ...rest, files: decoded });
}
