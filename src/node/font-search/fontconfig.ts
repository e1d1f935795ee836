import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { memo } from "../../base/memo.ts";
import { readCache, writeCache } from "../cache.ts";
import { tryStat } from "../disk/read.ts";
import { childProcess } from "../require.ts";
import { namesIn, stampOfStats } from "./walk.ts";

const CACHE = "fontconfig-1.cache";
const END = "kirafx end of aliases";
const MOST_ANSWERS = 2000;

/** Whether libass on this platform gets its fonts from fontconfig. On Windows and macOS it asks the system. */
export const platformUsesFontconfig = (): boolean => process.platform !== "win32" && process.platform !== "darwin";

/** The lines that one of fontconfig's programs prints; none if it is not installed or fails. */
function ask(program: string, args: readonly string[]): string[] {
  try {
    const options = { encoding: "utf8", timeout: 60_000, maxBuffer: 1 << 26, stdio: "pipe" } as const;
    return childProcess().execFileSync(program, args, options).split("\n").filter(Boolean);
  } catch {
    return [];
  }
}

/** A text that changes when fontconfig's settings do. */
export function fontconfigSettings(): string {
  const { FONTCONFIG_FILE = "", FONTCONFIG_PATH, XDG_CONFIG_HOME, FC_LANG, LC_ALL, LC_CTYPE, LANG } = process.env;
  const system = FONTCONFIG_PATH || "/etc/fonts";
  const user = join(XDG_CONFIG_HOME || join(homedir(), ".config"), "fontconfig");
  const paths = [
    FONTCONFIG_FILE,
    join(homedir(), ".fonts.conf"),
    ...[system, user].flatMap((folder) => ["fonts.conf", "local.conf", "conf.d"].map((name) => join(folder, name))),
    ...namesIn(join(user, "conf.d")).map((name) => join(user, "conf.d", name)),
  ];
  const stamps = paths.map((path) => stampOfStats(tryStat(path)));
  return [FONTCONFIG_FILE, system, FC_LANG || LC_ALL || LC_CTYPE || LANG, ...stamps].join("|");
}

/** The folders that hold fontconfig's fonts, which its settings may put anywhere. */
export const fontconfigFolders = (): string[] => [...new Set(ask("fc-list", ["-f", "%{file}\n"]).map(dirname))].sort();

/** Fontconfig's answers to the two questions that libass asks it, cached for as long as `key` stays the same. */
export class Fontconfig {
  readonly #key: string;
  readonly #answers: Map<string, string[]>;

  constructor(key: string) {
    this.#key = key;
    const cached = readCache(CACHE) as { key: string; answers: [string, string[]][] } | undefined;
    this.#answers = new Map(cached?.key === key ? cached.answers : []);
  }

  /** The families that may stand for `family`, best first: Liberation Sans for Arial. */
  aliases(family: string): string[] {
    // Aliases are put in front of the families that follow the name, and mere defaults behind them.
    const pattern = `${family.replace(/[\\,:-]/g, "\\$&")},${END}:outline=true`;
    const names = this.#cached("fc-pattern", ["-c", "-f", "%{[]family{%{family}\n}}", pattern]);
    return names.slice(0, Math.max(0, names.indexOf(END)));
  }

  /** The families to try, in order, for a character that neither the font nor the default one has. */
  fallbacks(): string[] {
    return [...new Set(this.#cached("fc-match", ["-s", "-f", "%{family[0]}\n", "sans\\-serif:outline=true"]))];
  }

  #cached(program: string, args: readonly string[]): string[] {
    const known = this.#answers.size;
    const answer = memo(this.#answers, `${program} ${args.at(-1)}`, () => ask(program, args));
    // A working fontconfig always says something, so silence is not kept: it may be installed tomorrow.
    if (this.#answers.size > known && answer.length > 0 && known < MOST_ANSWERS) {
      const answers = [...this.#answers].filter(([, lines]) => lines.length > 0);
      writeCache(CACHE, { key: this.#key, answers });
    }
    return answer;
  }
}
