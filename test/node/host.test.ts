import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { repoPath, SONG } from "../support/files.ts";

// kirafx as a library in someone else's program. In the checkout, "kirafx" is the checkout's own build.

const runNode = (...args) =>
  execFileSync(process.execPath, args, { cwd: repoPath(), encoding: "utf8", stdio: "pipe" }).trim();

test("neither importing nor using it touches V8's flags", () => {
  // The tag is a hash of V8's version and flags.
  const program = `import v8 from "node:v8";
    const before = v8.cachedDataVersionTag();
    let calls = 0;
    const set = v8.setFlagsFromString;
    v8.setFlagsFromString = (flags) => set(flags, calls++);
    const { Ass, Renderer } = await import("kirafx");
    const io = await Ass.load(${JSON.stringify(SONG)});
    new Renderer(io, { width: 64 }).frame(6000);
    console.log(io.lines[0].width > 0, calls, v8.cachedDataVersionTag() === before);`;
  expect(runNode("--wasm-tiering-budget=5000", "--input-type=module", "-e", program)).toBe("true 0 true");
});

test("require gives what import gives", () => {
  const program = 'import("kirafx").then(({ Shape }) => console.log(Shape === require("kirafx").Shape))';
  expect(runNode("-e", program)).toBe("true");
});
