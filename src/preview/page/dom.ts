type Child = Node | string | undefined | false;

/** An element of index.html. */
export const byId = <T extends HTMLElement = HTMLElement>(id: string): T => document.getElementById(id) as T;

/** A new element. Strings among its children become text, never markup. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Name] {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children.filter((child) => child !== undefined && child !== false));
  return made;
}

export const counted = (amount: number, noun: string): string =>
  `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;

let toastTimer: number | undefined;

/** Shows a message for a few seconds; one about a fault stays longer. */
export function toast(message: string, tone: "good" | "bad" = "good"): void {
  const box = byId("toast");
  Object.assign(box, { textContent: message, className: tone });
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => box.replaceChildren(), tone === "good" ? 4000 : 10_000);
}
