import { expect, test } from "vitest";
import { omittedTypes } from "../support/promise/declarations.ts";
import { brokenPromises, signaturesOf } from "../support/promise/signatures.ts";

const RELEASED = `
interface Options { readonly size?: number | string; onDone?(summary: Summary): void; }
interface Summary { readonly count: number; }
type Kind = "a" | "b";
declare class Thing { layer: number; move(x: number, y?: number): Thing; static parse(text: string): Thing; }
declare function make<T>(item: T, kind: Kind, options?: Options): Thing;
export { type Options, type Summary, type Kind, Thing, make };`;

function brokenBy(from, to) {
  expect(RELEASED).toContain(from);
  return brokenPromises(signaturesOf(RELEASED), RELEASED.replaceAll(from, to));
}

test.each([
  ["an optional parameter", "y?: number", "y?: number, z?: number"],
  ["a renamed parameter", "text: string", "source: string"],
  ["a wider parameter", "x: number", "x: number | string"],
  ["an overload", "static parse(", "static parse(bytes: Uint8Array): Thing; static parse("],
  ["a wider option", "number | string", "number | string | boolean"],
  ["a new option", "readonly size?", "readonly fast?: boolean; readonly size?"],
  ["another kind", '"b"', '"b" | "c"'],
  ["more in a result", "readonly count", "readonly total: number; readonly count"],
])("%s keeps the promise", (_, from, to) => expect(brokenBy(from, to)).toEqual([]));

test.each([
  ["a removed export", ", make }", " }", "make"],
  ["a removed method", "move(x: number, y?: number): Thing;", "", "Thing#move"],
  ["a parameter that is now required", "y?: number", "y: number", "Thing#move"],
  ["a narrower parameter", "x: number", "x: 1 | 2", "Thing#move"],
  ["another result", "text: string): Thing", "text: string): Thing | undefined", "Thing.parse"],
  ["a narrower option", "number | string", "number", "Options#size"],
  ["an option that is now required", "size?", "size", "Options#size"],
  ["a new required option", "readonly size?", "readonly fast: boolean; readonly size?", "Options#fast"],
  ["a kind fewer", ' | "b"', "", "Kind"],
  ["a vaguer result", "count: number", "count?: number", "Summary#count"],
  ["a field that is now readonly", "layer:", "readonly layer:", "Thing#layer"],
  ["a renamed type", "Kind", "Sort", "make"],
])("%s breaks it", (_, from, to, name) => expect(brokenBy(from, to).join("\n")).toContain(`: ${name}`));

test("a type that a signature uses is missed if it is not exported", () => {
  expect(omittedTypes(RELEASED)).toEqual([]);
  expect(omittedTypes(RELEASED.replace("type Summary, ", ""))).toEqual(["Summary"]);
});
