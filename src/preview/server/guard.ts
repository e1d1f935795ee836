import type { IncomingMessage } from "node:http";

/** Sent with every answer: the page loads nothing from elsewhere, and no other site can frame it or embed its files. */
export const SAFE_HEADERS = {
  "content-security-policy":
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:; object-src 'none'; " +
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  "cross-origin-resource-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "referrer-policy": "same-origin",
  "cache-control": "no-store",
};

/** Why a request is refused, if it is: it was made under another name for this machine, or by another site. */
export function refusal({ headers, socket, method, url }: IncomingMessage): string | undefined {
  const hosts = ["127.0.0.1", "localhost"].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  const host = headers.host?.toLowerCase() ?? "";
  if (!hosts.includes(host)) return `The preview answers only at http://${hosts[0]}/`;
  // A link from elsewhere may open the page, but nothing else. Images and media carry no Origin, only this header.
  const isVisit = method === "GET" && url?.split("?")[0] === "/" && headers["sec-fetch-dest"] === "document";
  const site = headers["sec-fetch-site"] ?? "none";
  const isForeign = (headers.origin ?? `http://${host}`) !== `http://${host}`;
  if (isForeign || !(isVisit || site === "none" || site === "same-origin"))
    return "The preview answers only its own page";
  return undefined;
}
