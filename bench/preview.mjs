// Times the preview from saving a script to the new picture in headless Chromium.
// Usage: node bench/preview.mjs [script or gallery effect]... (default: the gallery)
// CHROMIUM names the browser if it is not on the PATH.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, cpSync, existsSync, readdirSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";
import { kirafx, machine, median, printHeading, printRow, repoPath, SONG, scratch } from "./measure.mjs";

const SAVES = 5;
/** As long as someone would look before saving again. */
const PAUSE = 2000;
const QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

async function measure(browser, source) {
  const name = basename(source, ".ts");
  const script = scratch(name, "effect.ts");
  if (existsSync(source)) cpSync(source, script);
  else kirafx(["init", scratch(name), "--from", name]);
  const args = [repoPath("dist", "cli.js"), "preview", script, SONG, "--port", "0"];
  const server = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const pictureAfter = async (id) => {
    const isNew = (old) => (document.getElementById("subtitles").dataset.result ?? old) !== old;
    await page.waitForFunction(isNew, id, { polling: 10, timeout: 120_000 });
    return page.getAttribute("#subtitles", "data-result");
  };
  try {
    await page.goto(/http:\S+/.exec(await once(server.stdout, "data"))[0]);
    let id = await pictureAfter("");
    const seconds = [];
    for (let i = 0; i < SAVES; i++) {
      await sleep(PAUSE);
      const start = performance.now();
      appendFileSync(script, `// ${i}\n`);
      id = await pictureAfter(id);
      seconds.push((performance.now() - start) / 1000);
    }
    const [events] = /^[\d,]+/.exec(await page.textContent("#status"));
    printRow([name, events, median(seconds).toFixed(2), Math.max(...seconds).toFixed(2)]);
  } finally {
    server.kill();
    await page.close();
  }
}

const files = readdirSync(repoPath("src", "builtins", "gallery")).filter((file) => /(?<!^index)\.ts$/.test(file));
const all = files.map((file) => basename(file, ".ts"));
const asked = process.argv.slice(2);
const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath.find(existsSync), args: QUIET });
console.log(`${machine()}\n`);
printHeading(["Effect", "Events", "Median (s)", "Slowest (s)"]);
try {
  for (const source of asked.length > 0 ? asked : all) await measure(browser, source);
} finally {
  await browser.close();
}
