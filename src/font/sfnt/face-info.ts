import type { FontFile } from "./font-file.ts";
import { readCell } from "./metrics.ts";
import { NAME, NameTable } from "./names.ts";
import { faceOffsets, Sfnt, tagAt } from "./sfnt.ts";

/** What is needed to choose a face without opening it. It is plain JSON, so that it can be cached. */
export interface FaceInfo {
  /** The face's place in a collection, else 0. */
  readonly index: number;
  /** The family names that every renderer knows it by. */
  readonly families: readonly string[];
  /** The names of the wider family, which only fontconfig matches: "Noto Sans" for "Noto Sans Light". */
  readonly widerFamilies: readonly string[];
  readonly fullNames: readonly string[];
  readonly postScriptName: string;
  /** Whether its outlines are PostScript (CFF) ones. */
  readonly postScript: boolean;
  readonly weight: number;
  /** In percent of normal. */
  readonly width: number;
  readonly bold: boolean;
  readonly italic: boolean;
  /** The axis values of a variable font's named instance. */
  readonly variation?: Readonly<Record<string, number>>;
}

/** What GDI makes of weights from 1 to 9, which old fonts use. */
const SMALL_WEIGHTS = [100, 200, 300, 350, 400, 600, 700, 800, 900];
const WIDTHS = [50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200];
const MOST_INSTANCES = 256;
const MOST_AXES = 64;

/** The weight and flags by which libass decides on faux bold and italic. */
export function readStyle(sfnt: Sfnt): Pick<FaceInfo, "weight" | "width" | "bold" | "italic"> {
  const os2 = sfnt.view("OS/2");
  const macStyle = sfnt.view("head").getUint16(44);
  const macWeight = macStyle & 1 ? 700 : 400;
  if (os2.byteLength < 78) return { weight: macWeight, width: 100, bold: !!(macStyle & 1), italic: !!(macStyle & 2) };
  const weight = os2.getUint16(4);
  const width = os2.getUint16(6);
  const flags = os2.getUint16(62);
  const bold = !!(flags & 0x20);
  return {
    weight: weight === 0 ? (bold ? 700 : 400) : (SMALL_WEIGHTS[weight - 1] ?? weight),
    width: WIDTHS[width - 1] ?? 100,
    bold,
    italic: !!(flags & 1),
  };
}

function namedInstances(fvar: DataView, names: NameTable, face: FaceInfo): FaceInfo[] {
  if (fvar.byteLength < 16) return [];
  const axesAt = fvar.getUint16(4);
  const axisCount = fvar.getUint16(8);
  const axisSize = fvar.getUint16(10);
  const count = fvar.getUint16(12);
  const size = fvar.getUint16(14);
  const first = axesAt + axisCount * axisSize;
  const sound = axisCount <= MOST_AXES && axisSize >= 20 && size >= 4 + 4 * axisCount;
  if (!sound || first + count * size > fvar.byteLength) return [];
  const axes = Array.from({ length: axisCount }, (_, i) => tagAt(fvar, axesAt + i * axisSize));
  const [family] = [...names.all(NAME.typographicFamily), ...face.families];
  return Array.from({ length: Math.min(count, MOST_INSTANCES) }, (_, i) => {
    const at = first + i * size;
    const variation = Object.fromEntries(axes.map((tag, axis) => [tag, fvar.getInt32(at + 4 + 4 * axis) / 0x10000]));
    const [style = `${i + 1}`] = names.all(fvar.getUint16(at));
    const [ownName] = size >= 6 + 4 * axisCount ? names.all(fvar.getUint16(at + 4 + 4 * axisCount)) : [];
    return {
      ...face,
      fullNames: [`${family} ${style}`],
      postScriptName: ownName ?? `${family}-${style}`.replaceAll(" ", ""),
      weight: Math.round(variation.wght ?? face.weight),
      width: variation.wdth ?? face.width,
      italic: face.italic || variation.ital >= 1 || /italic|oblique/i.test(style),
      variation,
    };
  });
}

function describeFace(sfnt: Sfnt, index: number): FaceInfo[] {
  const postScript = !(sfnt.has("glyf") && sfnt.has("loca"));
  if (postScript && !sfnt.has("CFF ") && !sfnt.has("CFF2")) return [];
  if (!["cmap", "hmtx", "maxp"].every((tag) => sfnt.has(tag)) || !readCell(sfnt)) return [];
  const names = new NameTable(sfnt.view("name"));
  const everyFamily = [NAME.wwsFamily, NAME.typographicFamily, NAME.family].flatMap((id) => names.all(id));
  const windows = names.windows(NAME.family);
  const families = windows.length > 0 ? windows : everyFamily.slice(0, 1);
  if (families.length === 0) return [];
  const face: FaceInfo = {
    index,
    families,
    widerFamilies: [...new Set(everyFamily)].filter((name) => !families.includes(name)),
    fullNames: names.windows(NAME.full),
    postScriptName: names.all(NAME.postScript)[0] ?? "",
    postScript,
    ...readStyle(sfnt),
  };
  return [face, ...namedInstances(sfnt.view("fvar"), names, face)];
}

function unlessBroken<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) return [];
    throw error;
  }
}

/** The faces and named instances in a file. Those that are broken or have no outlines are left out. */
export function describeFaces(file: FontFile): FaceInfo[] {
  return unlessBroken(() => faceOffsets(file)).flatMap((offset, index) =>
    unlessBroken(() => describeFace(new Sfnt(file, offset), index)),
  );
}
