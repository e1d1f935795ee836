// Draws each karaoke effect as a small GIF in docs/images/gallery. Build first. Names pick some: `gallery.mjs glow`.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Ass, Color, Renderer } from "../dist/index.js";

// The effects run with their defaults: every colour comes from the style. A "+" holds the syllable before it.
const SCENES = {
  sweep: { text: "ne|mu|ru |ma|chi", unsung: "#6f9fe8", border: "#14204a", ground: "#1d2847" },
  bounce: { text: "sa|ka |o |no|bo|ru", unsung: "#ff9d5c", border: "#5a2010", ground: "#33222e" },
  glow: { text: "光|+|る|川|+", unsung: "#a678e8", border: "#2a1050", ground: "#171129" },
  sparkles: { text: "ki|ra|ki|ra", unsung: "#e0a840", border: "#3d2408", ground: "#1c1a2e" },
  dissolve: { text: "風|+|に|預|け|て", unsung: "#4fd0a0", border: "#08332c", ground: "#12242a" },
  shatter: { text: "星|+|の|か|け|ら", unsung: "#74b4ec", border: "#10284a", ground: "#161f30" },
  handwriting: { text: "明日|+|+|の|空|+|へ", unsung: "#d8a070", border: "#35200f", ground: "#2a2420" },
  wave: { text: "na|+|mi|+|da|+", unsung: "#3f9be8", border: "#062448", ground: "#0d2238" },
  morph: { text: "ha|na |ga |sa|ku", unsung: "#ff7fae", border: "#4d0f2c", ground: "#2b172b" },
  ruby: { text: "星｜ほ|#｜し|の|欠｜か|片｜け|#｜ら", unsung: "#f0705c", border: "#3d1010", ground: "#261a1e" },
};

const [START, BEAT, HOLD] = [1400, 360, 150];
const GIF = { fps: 20, colors: 72 };
const FOLDER = join("docs", "images", "gallery");

function karaoke(row) {
  const beats = row.split("|");
  const lengthOf = (i) => BEAT + (beats[i + 1] === "+" ? lengthOf(i + 1) : 0);
  return beats.map((text, i) => (text === "+" ? "" : `{\\k${lengthOf(i) / 10}}${text}`)).join("");
}

function fileOf({ text, unsung, border }, end) {
  const time = (ms) => `0:00:${(ms / 1000).toFixed(2).padStart(5, "0")}`;
  const colors = ["white", unsung, border].map((color) => Color.parse(color).toStyle());
  const middle = text.includes("｜") ? 94 : 76;
  return [
    "[Script Info]\nScriptType: v4.00+\nPlayResX: 480\nPlayResY: 150\nScaledBorderAndShadow: yes\n",
    "[V4+ Styles]\nFormat: Name, Fontname, Fontsize, PrimaryColour, SecondaryColour, OutlineColour, Bold, Outline, Alignment",
    `Style: Default,Rounded Mplus 1c,80,${colors},-1,3,5\n`,
    "[Events]\nFormat: Start, End, Style, Effect, Text",
    `Dialogue: ${time(START)},${time(end)},Default,,{\\pos(240,${middle})}${karaoke(text)}`,
  ].join("\n");
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENES);
const scratch = mkdtempSync(join(tmpdir(), "kirafx-gallery-"));
mkdirSync(FOLDER, { recursive: true });
try {
  for (const name of names) {
    const scene = SCENES[name];
    if (!scene) throw new Error(`There is no scene for ${name}. There are: ${Object.keys(SCENES).join(", ")}`);
    const [input, output, picture] = [join(scratch, "in.ass"), join(scratch, "out.ass"), join(FOLDER, `${name}.gif`)];
    writeFileSync(input, fileOf(scene, START + BEAT * scene.text.split("|").length + HOLD));
    execFileSync(process.execPath, [join("dist", "cli.js"), "run", name, input, "-o", output]);

    const io = await Ass.load(output, { keepFx: true });
    const drawn = io.lines.filter(({ comment }) => !comment);
    // The loop starts on the whole line, so that a viewer that shows only the first frame shows something.
    const [first, last] = [Math.min(...drawn.map((l) => l.startTime)), Math.max(...drawn.map((l) => l.endTime))];
    const period = last - first + 200;
    for (const line of drawn) {
      io.writeLine(line, { startTime: line.startTime + period, endTime: line.endTime + period });
    }
    const startTime = START + BEAT * 2.4;
    await new Renderer(io, { background: scene.ground }).saveGif(
      picture,
      { startTime, endTime: startTime + period },
      GIF,
    );
    console.log(`${picture}: ${Math.round(statSync(picture).size / 1000)} kB`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
