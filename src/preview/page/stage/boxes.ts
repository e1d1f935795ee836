import { boundsAround } from "../../../base/geometry.ts";
import { clamp } from "../../../base/number.ts";
import type { PieceInfo, PieceKind } from "../../protocol.ts";
import { byId, element } from "../dom.ts";
import { piecesArrived, piecesOnScreen } from "../pieces.ts";
import { watch } from "../signal.ts";
import { boxes, isShown, playingSince, result, time } from "../store.ts";

/** Larger pieces first, so that the smaller lie on top and can be pointed at. */
const KINDS: readonly PieceKind[] = ["line", "syl", "char"];
const MOST_LINES = 50;
const SVG = "http://www.w3.org/2000/svg";

const card = byId("piece");

function showFields(kind: PieceKind, { fields, text }: PieceInfo, box: HTMLElement): void {
  const rows = Object.entries(fields).map(([name, value]) =>
    element("div", {}, element("dt", {}, name), element("dd", {}, `${value}`)),
  );
  const title = element("h3", {}, element("span", { className: kind }, kind), element("bdi", {}, text));
  card.replaceChildren(title, element("dl", {}, ...rows));
  card.hidden = false;
  const { left, width, top, bottom } = box.getBoundingClientRect();
  const below = bottom + card.offsetHeight + 16 < innerHeight && top < byId("stage").offsetHeight / 2;
  card.style.left = `${clamp(left + (width - card.offsetWidth) / 2, 8, innerWidth - card.offsetWidth - 8)}px`;
  card.style.top = `${below ? bottom + 8 : Math.max(8, top - card.offsetHeight - 8)}px`;
}

/** The outline of one piece. It stays the same element while its line moves, and so keeps the pointer and the focus. */
class Box {
  readonly element: HTMLElement;
  readonly #svg = document.createElementNS(SVG, "svg");
  #piece: PieceInfo | undefined;

  constructor(kind: PieceKind) {
    const box = element("div", { className: kind, tabIndex: 0, role: "img" });
    // The first polygon is a margin that can be pointed at, and the second is the one that shows.
    this.#svg.append(document.createElementNS(SVG, "polygon"), document.createElementNS(SVG, "polygon"));
    this.#svg.setAttribute("preserveAspectRatio", "none");
    box.append(this.#svg);
    box.onpointerenter = box.onfocus = () => this.#piece && showFields(kind, this.#piece, box);
    box.onpointerleave = box.onblur = () => {
      card.hidden = true;
    };
    this.element = box;
  }

  show(kind: PieceKind, piece: PieceInfo): void {
    this.element.classList.toggle("now", isShown(piece));
    if (piece === this.#piece) return;
    this.#piece = piece;
    const playRes = result.value?.playRes ?? { width: 1, height: 1 };
    const { left, top, right, bottom } = boundsAround(piece.corners);
    // An SVG with no width or height is not drawn.
    const width = Math.max(1, right - left);
    const height = Math.max(1, bottom - top);
    this.element.ariaLabel = `${kind} ${piece.text}`;
    Object.assign(this.element.style, {
      left: `${(100 * left) / playRes.width}%`,
      top: `${(100 * top) / playRes.height}%`,
      width: `${(100 * width) / playRes.width}%`,
      height: `${(100 * height) / playRes.height}%`,
    });
    this.#svg.setAttribute("viewBox", `${left} ${top} ${width} ${height}`);
    const points = piece.corners.map(({ x, y }) => `${x},${y}`).join(" ");
    for (const polygon of this.#svg.children) polygon.setAttribute("points", points);
  }
}

/** The pieces to outline now, each with a key that lasts as long as the result. */
function wantedPieces(): { key: string; kind: PieceKind; piece: PieceInfo }[] {
  const lines = boxes.value.length > 0 ? (result.value?.lines ?? []).filter(isShown).slice(0, MOST_LINES) : [];
  return KINDS.filter((kind) => boxes.value.includes(kind)).flatMap((kind) =>
    lines.flatMap((line) => {
      const pieces = piecesOnScreen(line)?.[kind] ?? [];
      return pieces.map((piece, i) => ({ key: `${result.value?.id} ${line.i} ${kind} ${i}`, kind, piece }));
    }),
  );
}

/** Draws the chosen kinds of box on the source lines at the playhead, and lights those being sung. */
export function mountBoxes(): void {
  let drawn = new Map<string, Box>();
  watch([boxes, time, playingSince, result, piecesArrived], () => {
    const wanted = wantedPieces();
    if (wanted.length !== drawn.size || wanted.some(({ key }) => !drawn.has(key))) {
      drawn = new Map(wanted.map(({ key, kind }) => [key, new Box(kind)]));
      byId("boxes").replaceChildren(...[...drawn.values()].map((box) => box.element));
      card.hidden = true;
    }
    for (const { key, kind, piece } of wanted) drawn.get(key)?.show(kind, piece);
  });
}
