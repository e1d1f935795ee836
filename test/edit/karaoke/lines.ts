import { Ass } from "kirafx";
import { script } from "../../support/script.ts";

/** Karaoke as `20:yo¦30:a`, which is easier to read than tags. */
export const tagged = (text) => text.replace(/(?:^|¦)(-?[\d.]+):/g, "{\\k$1}");
export const untagged = (text) => text.replace(/\{\\k(-?[\d.]+)\}/g, "¦$1:").replace(/^¦/, "");

export function open(events) {
  const styles = [{}, { Name: "Kanji" }, { Name: "English" }];
  return Ass.parse(script(events, { styles }), { onWarning() {} });
}

export const messages = (io) => io.warnings.map(({ message }) => message);
