import type { Sha256 } from "../base/platform/sha256.ts";

// Few runs hash anything, so node:crypto is loaded on first use.
export const sha256: Sha256 = (text) => process.getBuiltinModule("node:crypto").hash("sha256", text, "base64url");
