import { expect, test } from "vitest";
import { runtime as inPage } from "../../src/browser/runtime.ts";
import { runtime as inNode } from "../../src/node/runtime.ts";

// Node's AsyncLocalStorage is the oracle for the page's stand-in.

const pause = () => new Promise((resolve) => setTimeout(resolve));

async function valuesSeen(runtime) {
  const context = runtime.createContext();
  const seen = [];
  const look = (prefix) => seen.push(context.current(prefix && ((value) => value.startsWith(prefix))));
  async function work(name) {
    look();
    await context.run(`${name} inner`, async () => {
      look();
      await pause();
      look(name);
    });
    look(name);
  }
  const first = context.run("a", () => work("a"));
  look("b");
  await Promise.all([first, context.run("b", () => work("b"))]);
  await context.run("failed", () => Promise.reject(new Error())).catch(() => {});
  expect(() => context.run("thrown", () => JSON.parse(""))).toThrow();
  look();
  return seen;
}

test("a page follows nested and side-by-side work as Node does, given what is possible", async () => {
  expect(await valuesSeen(inPage)).toEqual(await valuesSeen(inNode));
});
