// The ready looks. In both its states each has something light and something dark, so that any video shows it.
// Most are flat until they are sung: a gradient is many drawings, and the change from flat to rich is easy to follow.
import { nebula } from "./nebula.ts";
import type { Look, Shadow, Shine } from "./types.ts";

/** The names of the ready looks. */
export type LookName =
  | "style"
  | "gold"
  | "chrome"
  | "neon"
  | "ice"
  | "ember"
  | "sakura"
  | "candy"
  | "rainbow"
  | "synthwave"
  | "glass"
  | "ink"
  | "galaxy";

/** A band so wide and slow that it moves a fraction of its width each frame, even on a long line. It glides. */
const GLIDE: Shine = { width: "160%", duration: 2600, delay: 1200, every: 3600, opacity: 0.75, slant: 25 };

const DROP: Shadow = { x: "2.5%", y: "4%", blur: "3%", color: "#00000090" };

/**
 * The ready looks. Each is plain data, to use by its name or to change.
 * @example
 * const look: Look = { ...looks.gold, shine: false };
 */
export const looks: Readonly<Record<LookName, Look>> = {
  style: {},

  gold: {
    fill: ["#fff8d0", ["#ffd447", 0.5], ["#d48a0c", 0.6], "#ffdf7a"],
    borders: [{ width: "4.5%", color: "#452000" }],
    shadow: DROP,
    shine: GLIDE,
    unsung: { fill: "#e4e2de", borders: [{ width: "4.5%", color: "#2e2a28" }], shine: false },
  },

  chrome: {
    fill: ["#6fb0f0", ["#ffffff", 0.52], ["#5d6880", 0.56], ["#b4bccb", 0.74], "#ffffff"],
    borders: [
      { width: "1.5%", color: "#f2f7ff" },
      { width: "5.5%", color: "#0c111c" },
    ],
    shadow: DROP,
    shine: GLIDE,
    unsung: {
      fill: "#566176",
      borders: [
        { width: "1.8%", color: "#d5dce8" },
        { width: "5.5%", color: "#0c111c" },
      ],
      shine: false,
    },
  },

  neon: {
    fill: "#fff4fd",
    borders: [
      { width: "2.8%", color: "#ff1fb4" },
      { width: "5%", color: "#8a0066", blur: "1.5%" },
    ],
    glow: { color: "#ff2bc2", size: "18%" },
    unsung: {
      fill: "#1b1630",
      borders: [
        { width: "2.2%", color: "#62e4f6" },
        { width: "5%", color: "#0e1a2c", blur: "1.5%" },
      ],
      glow: false,
    },
  },

  ice: {
    fill: ["#ffffff", ["#e0f8ff", 0.45], ["#96deff", 0.52], "#e8fcff"],
    borders: [{ width: "4%", color: "#0c4290" }],
    glow: { color: "#7ad6ff", size: "13%", opacity: 0.75 },
    shine: GLIDE,
    unsung: { fill: "#93a9d0", borders: [{ width: "4%", color: "#12233f" }], glow: false, shine: false },
  },

  ember: {
    fill: ["#ff6a1f", ["#ffab26", 0.45], ["#ffe45c", 0.75], "#fffbd8"],
    borders: [{ width: "4.2%", color: "#3a0600" }],
    glow: { color: "#e62e00", size: "17%", opacity: 0.7 },
    unsung: { fill: "#c9bfba", borders: [{ width: "4.2%", color: "#221816" }], glow: false },
  },

  sakura: {
    fill: ["#ffffff", ["#ffdce9", 0.45], "#ff9cc2"],
    borders: [
      { width: "4%", color: "#a81654" },
      { width: "6.8%", color: "#ffffff" },
    ],
    glow: { color: "#ff86b6", size: "12%", opacity: 0.85 },
    unsung: {
      fill: "#f4ffee",
      borders: [{ width: "4%", color: "#33603f" }],
      glow: false,
    },
  },

  candy: {
    fill: ["#ff5c9f", ["#ff70a9", 0.45], ["#ea1670", 0.52], "#ff4a40"],
    borders: [
      { width: "3.8%", color: "#ffffff" },
      { width: "7.5%", color: "#6b1040" },
    ],
    shadow: { x: "0%", y: "5%", blur: "0%", color: "#6b1040" },
    unsung: {
      fill: "#12a9b8",
      borders: [
        { width: "3.8%", color: "#ffffff" },
        { width: "7.5%", color: "#0d4058" },
      ],
      shadow: { x: "0%", y: "5%", blur: "0%", color: "#0d4058" },
    },
  },

  rainbow: {
    // It runs at a slant, so that it spans a column of text as well as a row.
    fill: {
      colors: ["#ff6673", "#ffa23e", "#ffe943", "#63ea6e", "#45d8ff", "#8f9bff", "#ee82ff"],
      angle: -20,
      across: "line",
    },
    borders: [{ width: "4.5%", color: "#1e1536" }],
    shadow: DROP,
    unsung: { fill: "#f2f2f7" },
  },

  synthwave: {
    fill: ["#fff56b", ["#ffb03b", 0.45], ["#ff5a9e", 0.68], "#f23cff"],
    borders: [{ width: "4%", color: "#1e0540" }],
    shadow: { x: "4%", y: "4%", blur: "0%", color: "#00d9ff" },
    unsung: {
      fill: "#bcaeff",
      shadow: { x: "2.5%", y: "2.5%", blur: "0%", color: "#5a2bd0" },
    },
  },

  glass: {
    fill: ["#fffffff0", ["#dff6ffb0", 0.5], ["#7fd0f080", 0.56], "#d8f8ffd8"],
    borders: [
      { width: "1.8%", color: "#ffffff" },
      { width: "4.2%", color: "#0b4a6e" },
    ],
    shadow: { x: "2%", y: "4%", blur: "5%", color: "#0a86b8a0" },
    shine: GLIDE,
    unsung: {
      fill: "#ffffff28",
      borders: [
        { width: "1.8%", color: "#eef4fa" },
        { width: "4.2%", color: "#26323e" },
      ],
      shadow: false,
      shine: false,
    },
  },

  ink: {
    fill: "#b3140f",
    borders: [
      { width: "4%", color: "#fdf6e6" },
      { width: "7.5%", color: "#f3e4c4", blur: "4%" },
    ],
    unsung: { fill: "#17151a" },
  },

  galaxy: {
    fill: {
      // A getter, so that the picture is made only if the look is used.
      get texture() {
        return nebula();
      },
      grain: "3.5%",
    },
    borders: [
      { width: "2.6%", color: "#f4ecff" },
      { width: "5.5%", color: "#190a45" },
    ],
    glow: { color: "#8a4dff", size: "14%", opacity: 0.8 },
    unsung: {
      fill: "#2c3470",
      borders: [
        { width: "2.2%", color: "#c8d2fa" },
        { width: "5%", color: "#0b0d26" },
      ],
      glow: false,
    },
  },
};
