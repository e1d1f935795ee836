import type { Sha256 } from "../base/platform/sha256.ts";
import { crypto } from "./require.ts";

export const sha256: Sha256 = (text) => crypto().hash("sha256", text, "base64url");
