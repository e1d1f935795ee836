import { lazy } from "../../base/lazy.ts";
import { libassBinary } from "../../base/platform/libass.ts";
import { Libass } from "./libass.ts";

/** The thread's one libass. Its heap is never given back, so all drawing shares it. */
export const sharedLibass: () => Libass = lazy(() => new Libass(libassBinary()));
