import { clamp } from "../../../base/number.ts";
import type { PieceInfo, PieceKind } from "../../protocol.ts";
import { byId, element } from "../dom.ts";
import { piecesArrived, piecesOf } from "../pieces.ts";
import { watch } from "../signal.ts";
import { boxes, isShown, result, time } from "../store.ts";

/** Larger pieces first, so that the smaller lie on top and can be pointed at. */
const KINDS: readonly PieceKind[] = ["line", "syl", "char"];
const MOST_LINES = 50;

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

function boxOf(kind: PieceKind, piece: PieceInfo): HTMLElement {
  const { width = 1, height = 1 } = result.value?.playRes ?? {};
  const box = element("div", { className: kind, tabIndex: 0, role: "img", ariaLabel: `${kind} ${piece.text}` });
  Object.assign(box.style, {
    left: `${(100 * piece.left) / width}%`,
    top: `${(100 * piece.top) / height}%`,
    width: `${(100 * (piece.right - piece.left)) / width}%`,
    height: `${(100 * (piece.bottom - piece.top)) / height}%`,
  });
  box.onpointerenter = box.onfocus = () => showFields(kind, piece, box);
  box.onpointerleave = box.onblur = () => {
    card.hidden = true;
  };
  return box;
}

/** Draws the chosen kinds of box around the source lines at the playhead, and lights those being sung. */
export function mountBoxes(): void {
  let drawn = new Map<PieceInfo, HTMLElement>();
  watch([boxes, time, result, piecesArrived], () => {
    const lines = boxes.value.length > 0 ? (result.value?.lines ?? []).filter(isShown).slice(0, MOST_LINES) : [];
    const wanted = KINDS.filter((kind) => boxes.value.includes(kind)).flatMap((kind) =>
      lines.flatMap((line) => piecesOf(line)?.[kind].map((piece) => ({ kind, piece })) ?? []),
    );
    if (wanted.length !== drawn.size || wanted.some(({ piece }) => !drawn.has(piece))) {
      drawn = new Map(wanted.map(({ kind, piece }) => [piece, boxOf(kind, piece)]));
      byId("boxes").replaceChildren(...drawn.values());
      card.hidden = true;
    }
    for (const [piece, box] of drawn) box.classList.toggle("now", isShown(piece));
  });
}
