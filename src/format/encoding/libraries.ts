import { lazyRequire } from "../../base/lazy.ts";

export const iconv = lazyRequire<typeof import("iconv-lite")>("iconv-lite");
export const chardet = lazyRequire<typeof import("chardet")>("chardet");
