// Draws the manual's pictures into docs/images: a GIF for each karaoke effect (gallery) and each part (parts), and one
// sheet of all looks (looks.png). Build first. Arguments pick some: `gallery.mjs glow parts/fire looks`, or `gallery.mjs parts`.
import { mkdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { Ass, Color, loadBuiltIn, looks, parts, Renderer, runEffect, savePng } from "../dist/index.js";

// Every colour comes from the style, unless there is a preset. A "+" holds the syllable before it.
const SCENES = {
  karaoke: { text: "ki|ra|me|ki", unsung: "#e0a840", border: "#3d2408", ground: "#1a1c30", preset: "trophy" },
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

// A part takes the scene of the effect of its name, or this one with any changes below. `next` is a line that follows at once.
const PART_SCENE = { text: "ki|ra|me|ki", unsung: "#6f9fe8", border: "#14204a", ground: "#1d2847" };
const PART_CHANGES = {
  fire: { text: "ho|no|o|+", unsung: "#d8a070", border: "#35200f", ground: "#1f1618" },
  glitch: { unsung: "#4fd0a0", border: "#08332c", ground: "#10181c" },
  ink: { text: "墨|+|の|跡", unsung: "#8890a8", border: "#181820", ground: "#d8d0c0" },
  lineMorph: { text: "ha|ru", next: "na|tsu" },
  petals: { text: "sa|ku|ra|+", unsung: "#ff7fae", border: "#4d0f2c", ground: "#2b172b" },
  snow: { text: "ko|na|yu|ki" },
};

const START = 2400;
const BEAT = 360;
const HOLD = 150;
const IMAGES = join("docs", "images");

const EFFECT_GIF = { width: 480, fps: 20, colors: 72 };
/** A part's GIF is drawn in the first of these ways that keeps it within `PART_BYTES`. */
const PART_GIFS = [
  { width: 320, fps: 20, colors: 64 },
  { width: 320, fps: 16, colors: 40 },
  { width: 280, fps: 12.5, colors: 32 },
  { width: 240, fps: 10, colors: 24 },
];
const PART_BYTES = 120_000;

/** One look on one ground, in the sheet. */
const TILE = { width: 480, height: 110, grounds: ["#182040", "#e8eef0"] };

function karaoke(row) {
  const beats = row.split("|");
  const lengthOf = (i) => BEAT + (beats[i + 1] === "+" ? lengthOf(i + 1) : 0);
  return beats.map((text, i) => (text === "+" ? "" : `{\\k${lengthOf(i) / 10}}${text}`)).join("");
}

function fileOf({ text, next, unsung, border }) {
  const time = (ms) => `0:00:${(ms / 1000).toFixed(2).padStart(5, "0")}`;
  const colors = ["white", unsung, border].map((color) => Color.parse(color).toStyle());
  const middle = text.includes("｜") ? 94 : 76;
  const events = [];
  let start = START;
  for (const row of next ? [text, next] : [text]) {
    const end = start + BEAT * row.split("|").length + (next ? 4 * HOLD : HOLD);
    events.push(`Dialogue: ${time(start)},${time(end)},Default,,{\\pos(240,${middle})}${karaoke(row)}`);
    start = end;
  }
  return [
    "[Script Info]\nScriptType: v4.00+\nPlayResX: 480\nPlayResY: 150\nScaledBorderAndShadow: yes",
    "LayoutResX: 480\nLayoutResY: 150\n",
    "[V4+ Styles]\nFormat: Name, Fontname, Fontsize, PrimaryColour, SecondaryColour, OutlineColour, Bold, Outline, Alignment",
    `Style: Default,Rounded Mplus 1c,80,${colors},-1,3,5\n`,
    "[Events]\nFormat: Start, End, Style, Effect, Text",
    ...events,
  ].join("\n");
}

/** What a built-in makes of a scene, as a player reads it. */
async function played(name, scene, options) {
  const effect = await loadBuiltIn(name);
  const io = await Ass.parse(fileOf(scene), effect.load);
  await runEffect(effect, io, options);
  return Ass.parse(io.toString(), { keepFx: true });
}

/** Plays a file twice over, and gives one turn. It starts on the whole line, for viewers that show only the first frame. */
function loop(io) {
  const drawn = io.lines.filter(({ comment }) => !comment);
  const first = Math.min(...drawn.map(({ startTime }) => startTime));
  const last = Math.max(...drawn.map(({ endTime }) => endTime));
  const period = last - first + 200;
  for (const line of drawn) {
    io.writeLine(line, { startTime: line.startTime + period, endTime: line.endTime + period });
  }
  const startTime = START + BEAT * 2.4;
  return { startTime, endTime: startTime + period };
}

function saveGif(path, io, span, { ground }, { width, ...options }) {
  return new Renderer(io, { background: ground, width }).saveGif(path, span, options);
}

async function drawEffect(name, path) {
  const scene = SCENES[name];
  const io = await played(name, scene, { preset: scene.preset });
  await saveGif(path, io, loop(io), scene, EFFECT_GIF);
}

async function drawPart(name, path) {
  const scene = SCENES[name] ?? { ...PART_SCENE, ...PART_CHANGES[name] };
  const io = await played("karaoke", scene, { params: { enter: name, sing: name, leave: name } });
  const span = loop(io);
  for (const way of PART_GIFS) {
    await saveGif(path, io, span, scene, way);
    if (statSync(path).size <= PART_BYTES) return;
  }
  console.warn(`${path} is over ${PART_BYTES / 1000} kB even at its coarsest. Give it a shorter scene`);
}

/** A row for each look: its name sung and a word unsung, over dark and over bright. */
async function drawLooks(path) {
  const names = Object.keys(looks);
  const width = TILE.width * TILE.grounds.length;
  const height = TILE.height * names.length;
  const data = new Uint8Array(4 * width * height);
  const crop = { left: 0, top: 20, right: TILE.width, bottom: 20 + TILE.height };
  for (const [row, look] of names.entries()) {
    const scene = { ...PART_SCENE, text: `${look} |+|+|+|+|+|歌` };
    const io = await played("karaoke", scene, { params: { look, sing: "none" } });
    for (const [column, background] of TILE.grounds.entries()) {
      const tile = new Renderer(io, { background, crop, width: TILE.width }).frame(START + 2 * BEAT);
      for (let y = 0; y < TILE.height; y++) {
        const pixels = tile.data.subarray(4 * y * TILE.width, 4 * (y + 1) * TILE.width);
        data.set(pixels, 4 * ((row * TILE.height + y) * width + column * TILE.width));
      }
    }
  }
  await savePng({ width, height, data }, path);
}

/** Every picture: the arguments that pick it, its path, and how it is drawn. */
const PICTURES = [
  ...Object.keys(SCENES).map((name) => ({
    keys: [name, "gallery"],
    path: join(IMAGES, "gallery", `${name}.gif`),
    draw: (path) => drawEffect(name, path),
  })),
  ...Object.keys(parts).map((name) => ({
    keys: [`parts/${name}`, "parts"],
    path: join(IMAGES, "parts", `${name}.gif`),
    draw: (path) => drawPart(name, path),
  })),
  { keys: ["looks"], path: join(IMAGES, "looks.png"), draw: drawLooks },
];

const asked = process.argv.slice(2);
const known = new Set(PICTURES.flatMap(({ keys }) => keys));
const unknown = asked.find((key) => !known.has(key));
if (unknown) throw new Error(`There is no picture ${unknown}. There are: ${[...known].join(", ")}`);

for (const { keys, path, draw } of PICTURES) {
  if (asked.length > 0 && !keys.some((key) => asked.includes(key))) continue;
  mkdirSync(dirname(path), { recursive: true });
  await draw(path);
  console.log(`${path}: ${Math.round(statSync(path).size / 1000)} kB`);
}
