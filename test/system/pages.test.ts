import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, describe, expect, test } from "vitest";
import { Ass, builtInNames, Renderer } from "../../src/index.ts";
import { FONTS, repoPath, SONG, scratchDir } from "../support/files.ts";
import { launchBrowser } from "./browser.ts";
import { askInstalled, BUNDLERS, ENCODED, PNG_KINDS, probeFiles, userProject } from "./bundlers.ts";
import { run } from "./package.ts";

// The packed package in Chromium, under each bundler, against what the same code gives in Node.

const files = probeFiles();
const REQUESTS = {
  portable: { part: "portable", files },
  painted: { part: "painted", files, images: PNG_KINDS },
  builtIns: { part: "builtIns", files, names: builtInNames().slice(0, 11) },
};
const project = userProject();
const inNode = Object.fromEntries(Object.entries(REQUESTS).map(([part, request]) => [part, askInstalled(request)]));
const browser = await launchBrowser();

afterAll(() => browser.close());

/** Bundles a folder of the project, opens it, and calls `use` with the page. */
async function withPage(bundler, folder, scripts, use) {
  const site = await BUNDLERS[bundler](join(project, folder), scripts);
  const page = await browser.newPage();
  page.setDefaultTimeout(300_000);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  try {
    await page.goto(site.url);
    await use(page, site);
    expect(errors).toEqual([]);
  } finally {
    await page.close();
    await site.close();
  }
}

const withProbe = (bundler, use) =>
  withPage(bundler, "probe", ["probe-page.js", "probe-worker.js"], async (page) => {
    await page.waitForFunction(() => globalThis.probes);
    await use((place, request) => page.evaluate(([where, what]) => globalThis.probes[where](what), [place, request]));
  });

test("Node's own answers are sound", () => {
  expect(JSON.stringify(inNode).match(/(?:refused|crashed).{200}/g)).toBeNull();
  expect([...inNode.portable.encodings, inNode.portable.namedEncoding]).toEqual(Object.values(ENCODED));
  expect(inNode.portable).toMatchObject({ srt: [["{\\i1}Hello{\\i0}", 1000]], timecodes: 90, rate: 41_708 });
  expect(new Set(Object.values(inNode.builtIns)).size).toBe(11);
});

describe.each(Object.keys(BUNDLERS))("under %s", (bundler) => {
  test("a page and a worker read, measure, paint and draw as Node does", () =>
    withProbe(bundler, async (ask) => {
      for (const place of ["page", "worker"]) {
        expect(await ask(place, REQUESTS.portable)).toEqual(inNode.portable);
        expect(await ask(place, REQUESTS.painted)).toEqual(inNode.painted);
      }
    }));
});

test.each([
  ["esbuild with splitting", "page"],
  ["vite build", "worker"],
])("under %s, a %s gets Node's bytes from all the karaoke effects", (bundler, place) =>
  withProbe(bundler, async (ask) => expect(await ask(place, REQUESTS.builtIns)).toEqual(inNode.builtIns)),
);

test("every other built-in gives in a page what it gives in Node", () =>
  withProbe("esbuild", async (ask) => {
    const request = { part: "builtIns", files, names: builtInNames().slice(11) };
    expect(await ask("page", request)).toEqual(askInstalled(request));
  }));

test("what a page cannot do is refused with what to do instead", () =>
  withProbe("esbuild", async (ask) => {
    const refused = (pattern) => expect.stringMatching(new RegExp(`^refused: .*page cannot .*${pattern}`));
    const expected = {
      imageBitmap: askInstalled({ part: "painted", files, images: ["gif"] }).gif,
      gifBytes: refused("createImageBitmap"),
      imagePath: refused("Fetch it"),
      load: refused("Ass.parse"),
      loadUrl: refused("Ass.parse"),
      fontPath: refused("bytes in the fonts option"),
      systemFont: refused("bytes in the fonts option"),
      save: refused("io.toString"),
      export: refused("in Node"),
      video: refused("timestamps option"),
      backdrop: refused("<video>"),
      fileParam: refused("groupsFile"),
      png: refused("toBlob"),
      gif: refused("renderer.frame"),
      ffmpeg: refused("renderer.frame"),
      mpv: refused("canvas"),
      audio: refused("<audio>"),
      aegisub: refused("download"),
    };
    for (const place of ["page", "worker"]) expect(await ask(place, { part: "inPage", files })).toEqual(expected);
  }));

test.each(["esbuild with splitting", "vite build"])(
  "under %s, the example gives the command's file",
  async (bundler) => {
    const cwd = scratchDir();
    const font = FONTS.roundedBold;
    run(cwd, process.execPath, repoPath("dist", "cli.js"), "run", "sparkles", SONG, "--fonts", font, "-o", "out.ass");
    const expected = readFileSync(join(cwd, "out.ass"));
    const io = await Ass.parse(expected, { fonts: font });
    const frame = new Renderer(io, { width: 960, background: "#39414f" }).frame(6000);
    await withPage(bundler, "example", ["main.js", "worker.js"], async (page) => {
      await page.getByLabel("Subtitles").setInputFiles(SONG);
      await page.getByLabel("Fonts").setInputFiles(font);
      await page.getByLabel("Effect").selectOption("sparkles");
      for (const inWorker of [true, false]) {
        await page.getByLabel("In a worker").setChecked(inWorker);
        await page.getByRole("button", { name: "Run" }).click();
        await page.waitForFunction(() => !document.querySelector("output").value.startsWith("Running"));
        expect(await page.locator("output").textContent()).toBe("Done");
        const [download] = await Promise.all([
          page.waitForEvent("download"),
          page.getByText("Save the result").click(),
        ]);
        expect(readFileSync(await download.path()).equals(expected)).toBe(true);
      }
      const shown = await page.locator("canvas").evaluate(async (canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        return [...new Uint8Array(await crypto.subtle.digest("SHA-1", data))];
      });
      expect(shown).toEqual([...new Uint8Array(await crypto.subtle.digest("SHA-1", frame.data))]);
    });
  },
);

const gzippedSize = (contents) => contents.reduce((sum, bytes) => sum + gzipSync(bytes).length, 0);

test.each(["esbuild", "esbuild with splitting", "vite build"])("under %s, Shape and ass ship under 100 kB", (bundler) =>
  withPage(bundler, "shapes", ["shapes-only.js"], async (page, { sent, folder }) => {
    const [drawing, area] = await (await page.waitForFunction(() => globalThis.result)).jsonValue();
    expect([drawing, area]).toEqual([expect.stringMatching(/^\{\\p1\\c&H00D7FF&\}m /), 200]);
    expect(gzippedSize(sent)).toBeLessThan(100_000);
    const written = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    expect(written.length).toBe(sent.length);
  }),
);
