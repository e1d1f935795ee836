import { encodeLatin1 } from "../base/bytes.ts";

/** The bytes that base64 text stands for. */
export const decodeBase64 = (text: string): Uint8Array<ArrayBuffer> =>
  encodeLatin1(atob(text)) as Uint8Array<ArrayBuffer>;
