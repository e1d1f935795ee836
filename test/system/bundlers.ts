import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import * as esbuild from "esbuild";
import iconv from "iconv-lite";
import * as vite from "vite";
import { FONTS, repoPath, SONG, scratchDir } from "../support/files.ts";
import { pack, run } from "./package.ts";

/** A folder with the packed kirafx and none of its dependencies, the example page, and the test's own programs. */
export function userProject() {
  const project = join(scratchDir(), "my site");
  mkdirSync(join(project, "node_modules"), { recursive: true });
  run(project, "tar", "-xzf", pack());
  renameSync(join(project, "package"), join(project, "node_modules", "kirafx"));
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  cpSync(repoPath("examples", "page"), join(project, "example"), { recursive: true });
  const programs = { probe: "probe-page.js", shapes: "shapes-only.js" };
  for (const [folder, script] of Object.entries(programs)) {
    cpSync(repoPath("test", "system", "bundled"), join(project, folder), { recursive: true });
    const page = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script type="module" src="./${script}"></script>`;
    writeFileSync(join(project, folder, "index.html"), page);
  }
  return project;
}

/** Serves a folder as a plain host does, with none of the headers that isolate a page. `sent` gets each file's bytes. */
async function serve(folder) {
  const sent = [];
  const server = createServer((request, response) => {
    const file = join(folder, request.url === "/" ? "index.html" : request.url);
    sent.push(readFileSync(file));
    response.setHeader("content-type", extname(file) === ".html" ? "text/html" : "text/javascript").end(sent.at(-1));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { url: `http://127.0.0.1:${server.address().port}/`, folder, sent, close: () => server.close() };
}

async function withEsbuild(root, scripts, splitting) {
  const outdir = scratchDir();
  const entryPoints = scripts.map((name) => join(root, name));
  const { warnings } = await esbuild.build({
    entryPoints,
    outdir,
    bundle: true,
    minify: true,
    format: "esm",
    splitting,
  });
  if (warnings.length > 0) throw new Error(warnings[0].text);
  cpSync(join(root, "index.html"), join(outdir, "index.html"));
  return serve(outdir);
}

const viteOptions = (root) => ({ root, configFile: false, logLevel: "error", cacheDir: scratchDir() });

/** Each bundles the page in `root`, whose entries are `scripts`, with no configuration, and serves it. */
export const BUNDLERS = {
  esbuild: (root, scripts) => withEsbuild(root, scripts, false),
  "esbuild with splitting": (root, scripts) => withEsbuild(root, scripts, true),
  async "vite build"(root) {
    const outDir = scratchDir();
    await vite.build({ ...viteOptions(root), build: { outDir, reportCompressedSize: false } });
    return serve(outDir);
  },
  async "vite's dev server"(root) {
    const server = await vite.createServer({ ...viteOptions(root), server: { host: "127.0.0.1", port: 0 } });
    await server.listen();
    return { url: server.resolvedUrls.local[0], close: () => server.close() };
  },
};

const subtitles = (...texts) => `[Script Info]
ScriptType: v4.00+
PlayResX: 640
PlayResY: 360

[V4+ Styles]
Format: Name, Fontname, Fontsize, PrimaryColour, Outline, Alignment
Style: Default,DejaVu Sans,30,&H00FFFFFF,2,2

[Events]
Format: Layer, Start, End, Style, Effect, Text
${texts.map((text) => `Dialogue: 0,0:00:00.00,0:00:01.00,Default,,${text}\n`).join("")}`;

/** A line for each encoding. */
export const ENCODED = {
  shift_jis: "夜明けの窓に光が差して",
  cp949: "새벽 창가에 빛이 들어와 똠",
  "windows-1253": "Το φως της αυγής μπαίνει από το παράθυρο και ξυπνά την πόλη που κοιμάται. ".repeat(4).trim(),
  "utf-16be": "star 星",
  "utf-32le": "star 𠮷",
  gb18030: "星星的碎片 𠮷",
};

/** ffmpeg's names for the kinds of PNG. */
export const PNG_KINDS = ["rgb24", "rgba", "pal8", "gray", "ya8", "monob", "gray16be", "rgba64be"];

/** The files that bundled/probe.js works on, in base64. */
export function probeFiles() {
  const draw = [
    "-v",
    "error",
    "-f",
    "lavfi",
    "-i",
    "testsrc=s=11x5",
    "-frames:v",
    "1",
    "-f",
    "image2pipe",
    "-c:v",
    "png",
  ];
  const files = {
    song: readFileSync(SONG),
    furigana: readFileSync(repoPath("examples", "furigana.ass")),
    mixed: subtitles(
      "Office {\\b1}bold{\\b0} and 光",
      "{\\fnNoto Sans Arabic}سلام 12 عليكم",
      "{\\fnSource Sans 3\\i1}Affine {\\fnSourceSans3VF Bold\\i0}weight",
      "{\\fnNo Such Font\\wrong}stand-in",
    ),
    arabic: readFileSync(FONTS.arabic),
    cff: readFileSync(FONTS.sourceSansCff),
    variable: readFileSync(FONTS.sourceSansVariable),
    dejavu: readFileSync(FONTS.dejavuSans),
    srt: "1\n00:00:01,000 --> 00:00:02,000\n<i>Hello</i>\n",
    timecodes: "# timecode format v2\n0\n40\n90\n130\n",
    gif: readFileSync(repoPath("test", "convert", "images", "two.gif")),
  };
  for (const [name, text] of Object.entries(ENCODED)) files[name] = iconv.encode(subtitles(text), name);
  for (const kind of PNG_KINDS) files[kind] = execFileSync("ffmpeg", [...draw, "-pix_fmt", kind, "-"]);
  return Object.fromEntries(
    Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]),
  );
}

/** What bundled/probe-node.js, or a bundle of it, answers in a Node of its own that has no system fonts. */
export function askNode(program, request, cwd = scratchDir()) {
  const env = { ...process.env, KIRAFX_SYSTEM_FONTS: "0", NODE_PATH: "" };
  return JSON.parse(execFileSync(process.execPath, [program], { cwd, env, input: JSON.stringify(request) }));
}

/** The answer of the checkout's own build, which imports itself by its name. */
export const askInstalled = (request, cwd) =>
  askNode(repoPath("test", "system", "bundled", "probe-node.js"), request, cwd);
