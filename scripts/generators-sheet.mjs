// Draws docs/images/generators.png: one small sign for each generator. Run `npm run build` first.
import { createCanvas } from "@napi-rs/canvas";
import * as kirafx from "../dist/index.js";

const { Ass, Renderer, Shape, savePng } = kirafx;
const [WIDTH, HEIGHT, COLUMNS] = [300, 170, 4];
const tags = String.raw;

const [GOLD, ROSE, SKY] = ["&H4DD2FF&", "&H7A4DFF&", "&HFFC34D&"];
const stops = (...colors) => colors.map((color) => tags`\1c${color}`);
const clip = (shape) => tags`\clip(${shape})`;

/** The bytes of a small picture. */
function sunset(size) {
  const canvas = createCanvas(size, size);
  const context = canvas.getContext("2d");
  const sky = context.createLinearGradient(0, 0, 0, size);
  sky.addColorStop(0, "gold");
  sky.addColorStop(1, "deeppink");
  context.fillStyle = sky;
  context.arc(size / 2, size / 2, size / 2, 0, 2 * Math.PI);
  context.fill();
  for (let y = size / 2; y < size; y += 4) context.clearRect(0, y, size, 1);
  return canvas.toBuffer("image/png");
}

/** Shows all the frames of an animation at once, every `gap`-th of them. */
function strobe(io, lines, gap) {
  for (const [i, line] of lines.entries()) io.replaceLine(line, i % gap === 0 ? { startTime: 0, endTime: 1000 } : []);
}

// Each sign is made at the centre (x, y) of its cell: its caption, its lines' tags and text, and what is done to them.
const SIGNS = [
  [
    "gradient: angle",
    () => [tags`\frz8}Sunset`],
    (io, lines) => kirafx.applyGradient(io, lines, { stops: stops(GOLD, ROSE), angle: 270, followText: true }),
  ],
  [
    "gradient: by=char",
    () => [tags`\fs40\1c${SKY}}Growing u{\fs80\1c${ROSE}}p`],
    (io, lines) => kirafx.applyGradient(io, lines, { by: "char" }),
  ],
  [
    "gradient: by=edge",
    (x, y) => [tags`${clip(Shape.ellipse(120).move(x - 60, y - 60))}\fs96}Beam`],
    (io, lines) => kirafx.applyGradient(io, lines, { by: "edge", size: 40, stops: stops("&HFFFFFF&", "&HC05030&") }),
  ],
  [
    "soft-clip",
    (x, y) => [tags`${clip(Shape.parse("m -150 -60 l 75 -60 35 60 -150 60").move(x, y))}\fs80}Vanish`],
    (io, lines) => kirafx.softenClips(io, lines, { size: 90 }),
  ],
  [
    "interpolate",
    (x, y) => [tags`\pos(${x - 110},${y + 20})\fs30\1c${SKY}\frz60}A`, tags`\pos(${x + 100},${y})\fs100\1c${ROSE}}A`],
    (io, lines, now) => {
      kirafx.interpolateKeys(io, lines, { easing: 1.3 });
      strobe(io, now(), 4);
    },
  ],
  [
    "zones",
    () => [tags`\fs44\1c%color%}%word%`],
    (io, lines, now, x, y) => {
      const color = ["gold", "tomato", "skyblue"].map((name) => kirafx.Color.parse(name));
      const variables = { x: [x - 120, x, x + 120], y: [y + 40, [y - 40, "outQuad"], [y + 40, "inQuad"]], color };
      kirafx.animateZones(io, lines, { tags: tags`\pos(%x%,%y%)`, variables: { ...variables, word: ["↑", "↓", "↓"] } });
      strobe(io, now(), 3);
    },
  ],
  [
    "carry-edit",
    (x, y) => [
      ...[0, 1, 2].map((i) => tags`\pos(${x - 90 + 85 * i},${y})\fs${30 + 12 * i}\frz${12 * i}}old`),
      tags`\pos(${x - 90},${y})\fs36\1c${GOLD}}new`,
    ],
    (io, lines, now) => {
      for (const [i, line] of lines.entries())
        io.replaceLine(line, { startTime: (i % 3) * 100, endTime: (i % 3) * 100 + 100 });
      kirafx.carryEdit(io, now());
      strobe(io, now(), 1);
    },
  ],
  [
    "move-clip: mode=copy",
    (x, y) => [
      tags`\pos(${x - 90},${y})${clip(
        Shape.star(5, 17, 40)
          .align(7, 5)
          .move(x - 90, y),
      )}\bord0\fs150\1c${GOLD}}■`,
      tags`\pos(${x},${y - 15})\bord0\fs150\1c${ROSE}}■`,
      tags`\pos(${x + 90},${y + 10})\bord0\fs150\1c${SKY}}■`,
    ],
    (io, lines) => kirafx.moveClips(io, lines, { mode: "copy" }),
  ],
  [
    "border-split",
    () => [tags`\fs80\bord7\3c${ROSE}}Soft`],
    (io, lines) => kirafx.splitBorders(io, lines, { blur: 2 }),
  ],
  [
    "layered-glow",
    () => [tags`\fs80\bord0}Neon`],
    (io, lines) => kirafx.addGlow(io, lines, { color: ROSE, size: 10, startAlpha: 40 }),
  ],
  [
    "layered-glow: kind=streak",
    () => [tags`\fs70\i1\bord0\1c${SKY}}Rush`],
    (io, lines) =>
      kirafx.addGlow(io, lines, { kind: "streak", size: 50, layers: 8, startAlpha: 170, endAlpha: 245, blur: 4 }),
  ],
  [
    "text-on-path: circle",
    (x, y) => [tags`\pos(${x},${y - 48})\org(${x},${y + 8})\fs30}Round and round we go`],
    (io, lines) => kirafx.setOnPath(io, lines),
  ],
  [
    "text-on-path: clip",
    (x, y) => [
      tags`${clip(Shape.parse("m -135 20 b -50 -90 30 110 135 -10").move(x, y))}\fs38\1c${GOLD}}Over hill and dale`,
    ],
    (io, lines) => kirafx.setOnPath(io, lines),
  ],
  [
    "perspective",
    (x, y) => [tags`${clip(Shape.parse("m -105 -55 l 105 -35 100 35 -100 55").move(x, y))}}NO\NENTRY`],
    (io, lines) => kirafx.fitToCorners(io, lines),
  ],
  ["image", () => ["}"], (io, lines) => kirafx.placeImage(io, lines, sunset(40), { pixelSize: 3 })],
  [
    "note-box",
    () => [tags`\fs28\bord0}Note: a box that\Nfits its text`],
    (io, lines) => kirafx.addNoteBoxes(io, lines, { color: "#0d1219", alpha: 30, bar: 6, accent: GOLD }),
  ],
];

const io = await Ass.parse(
  `[Script Info]
ScriptType: v4.00+
PlayResX: ${COLUMNS * WIDTH}
PlayResY: ${Math.ceil(SIGNS.length / COLUMNS) * HEIGHT}
ScaledBorderAndShadow: yes

[V4+ Styles]
Style: Default,Rounded Mplus 1c,72,&H00FFFFFF,&H00FFFFFF,&H00201410,&H00000000,0,0,0,0,100,100,0,0,1,2,0,5,0,0,0,1

[Events]
`,
  { timestamps: kirafx.Timestamps.fromFps(25) },
);
for (const [i, [actor, textsAt, make]] of SIGNS.entries()) {
  const [x, y] = [((i % COLUMNS) + 0.5) * WIDTH, (Math.floor(i / COLUMNS) + 0.42) * HEIGHT];
  const placed = (text) => (text.includes("\\pos") ? `{${text}` : tags`{\pos(${x},${y})${text}`);
  const events = textsAt(x, y).map((text) => ({ actor, text: placed(text) }));
  const caption = { text: tags`{\pos(${x},${y + 0.47 * HEIGHT})\fs22\bord0\1c&HC8B8A8&}${actor}` };
  io.document.insertEvents([...events, caption].map((event) => ({ ...event, startTime: 0, endTime: 1000 })));
  const now = () => io.lines.filter((line) => line.actor === actor);
  make(io, now(), now, x, y);
}
await savePng(new Renderer(io, { background: "#263040" }).frame(0), "docs/images/generators.png");
