import { homedir } from "node:os";
import { posix, win32 } from "node:path";

/** The folders where a platform keeps the user's and the system's fonts. */
export function systemFontFolders(platform = process.platform, env = process.env, home = homedir()): string[] {
  if (platform === "win32") {
    const local = env.LOCALAPPDATA || win32.join(home, "AppData", "Local");
    return [win32.join(local, "Microsoft", "Windows", "Fonts"), win32.join(env.WINDIR || "C:\\Windows", "Fonts")];
  }
  if (platform === "darwin") {
    const downloaded = [5, 6, 7, 8].map((n) => `/System/Library/AssetsV2/com_apple_MobileAsset_Font${n}`);
    return [posix.join(home, "Library", "Fonts"), "/Library/Fonts", "/System/Library/Fonts", ...downloaded];
  }
  const shared = (env.XDG_DATA_DIRS ?? "").split(":").filter((folder) => posix.isAbsolute(folder));
  const data = [env.XDG_DATA_HOME || posix.join(home, ".local", "share"), "/usr/local/share", "/usr/share", ...shared];
  return [...new Set([posix.join(home, ".fonts"), ...data.map((folder) => posix.join(folder, "fonts"))])];
}
