// Windows lists its fonts in the registry. Those in the font folders go by their bare names there. Those installed as
// shortcuts, by the Microsoft Store or by a font manager have a whole path, and can be anywhere.

import { readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { win32 } from "node:path";
import { decodeUnicode } from "../../base/decode-unicode.ts";
import { temporaryPath } from "../disk/write.ts";
import { childProcess } from "../require.ts";

const KEYS = ["HKCU", "HKLM"].map((root) => `${root}\\Software\\Microsoft\\Windows NT\\CurrentVersion\\Fonts`);

/** A value in a `.reg` file: `"name"="text"`, or `"name"=hex(2):…` for text that may hold `%variables%`. */
const VALUE = /^"(?:[^"\\\r\n]|\\.)*"=(?:"((?:[^"\\\r\n]|\\.)*)"|hex\(2\):((?:[\da-f,]|\\\r?\n *)*))/gim;

function expandedText(hex: string, env: NodeJS.ProcessEnv): string {
  const text = Buffer.from(hex.replace(/[^\da-f]/gi, ""), "hex").toString("utf16le");
  return text.replace(/\0.*/s, "").replace(/%([^%]+)%/g, (whole, name: string) => env[name] ?? whole);
}

/** The whole paths among the values of a `.reg` file. */
export function pathsInExport(text: string, env: NodeJS.ProcessEnv = process.env): string[] {
  const values = [...text.matchAll(VALUE)].map(([, quoted, hex]) =>
    quoted === undefined ? expandedText(hex, env) : quoted.replace(/\\(.)/g, "$1"),
  );
  return values.filter((value) => win32.isAbsolute(value));
}

/** A key with its subkeys, as a `.reg` file. `reg query` would print in the console's code page, and so lose names. */
function exportKey(key: string): string {
  const program = win32.join(process.env.SystemRoot ?? "C:\\Windows", "System32", "reg.exe");
  const file = temporaryPath(tmpdir());
  try {
    childProcess().execFileSync(program, ["export", key, file, "/y"], {
      stdio: "ignore",
      windowsHide: true,
      timeout: 20_000,
    });
    return decodeUnicode(readFileSync(file));
  } catch {
    // The user has installed no font, so has no such key, or a policy forbids the program.
    return "";
  } finally {
    rmSync(file, { force: true });
  }
}

/** The font files that Windows has registered by their whole paths. It starts two programs, so ask only if need be. */
export function registeredFontFiles(): string[] {
  if (process.platform !== "win32") return [];
  return [...new Set(KEYS.flatMap((key) => pathsInExport(exportKey(key))))].sort();
}
