import { sha256 as implementation } from "#platform/sha256";

/** The SHA-256 of a text's UTF-8, in base64url without padding. */
export type Sha256 = (text: string) => string;

export const sha256: Sha256 = implementation;
