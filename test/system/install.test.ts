import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { repoPath, scratchDir } from "../support/files.ts";
import { npm, pack, run } from "./package.ts";

// The package as a user gets it: packed, then installed in an empty folder outside the checkout.

describe("the tarball", () => {
  const project = join(scratchDir(), "my project");
  const installed = (...parts) => join(project, "node_modules", "kirafx", ...parts);
  const kirafx = (...args) => npm(project, "exec", "--no", "--", "kirafx", ...args);

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    npm(project, "install", "--prefer-offline", "--no-audit", "--no-fund", pack());
    kirafx("init", "song");
    kirafx("run", join("song", "effect.ts"), join("song", "song.ass"), "-o", "out.ass");
  }, 600_000);

  test("runs the effect that init made", () => {
    expect(readFileSync(join(project, "out.ass"), "utf8").split(",fx,").length).toBeGreaterThan(200);
  });

  test("renders", () => {
    const sizeAt = (time) => {
      kirafx("render", "out.ass", "--at", time, "-o", "frame.png");
      return readFileSync(join(project, "frame.png")).length;
    };
    expect(sizeAt("0:00:06.00")).toBeGreaterThan(1.5 * sizeAt("0:00:00.00"));
  });

  test("serves the preview", async () => {
    const args = [installed("dist", "cli.js"), "preview", "effect.ts", "song.ass", "--no-browser"];
    const server = spawn(process.execPath, args, { cwd: join(project, "song") });
    try {
      const address = await new Promise((resolve, reject) => {
        let printed = "";
        const read = (text) => {
          printed += text;
          const found = /http:\/\/\S+/.exec(printed);
          if (found) resolve(found[0]);
        };
        server.stdout.on("data", read);
        server.stderr.on("data", read);
        server.on("exit", () => reject(new Error(printed)));
      });
      const page = await (await fetch(address)).text();
      const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)[1], address));
      expect(script.headers.get("content-type")).toMatch(/javascript/);
    } finally {
      if (server.kill()) await once(server, "exit");
    }
  });

  test("gives a strict project full types, with no other package's", () => {
    const compilerOptions = { strict: true, module: "nodenext", target: "es2023", noEmit: true, types: [] };
    writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["use.ts"] }));
    const use = `import { Ass } from "kirafx";
      const { lines } = await Ass.load("song.ass");
      export const width: number = lines[0].syls[0].width;
      // @ts-expect-error
      export const wrong: string = lines[0].syls[0].width;`;
    writeFileSync(join(project, "use.ts"), use);
    expect(run(project, process.execPath, repoPath("node_modules", "typescript", "bin", "tsc"))).toBe("");
    const code = readFileSync(installed("dist", "index.d.ts"), "utf8").replace(/\/\*.*?\*\/|"[^"\n]*"/gs, "");
    expect(code.match(/.*\bany\b.*/g)).toBeNull();
  });

  test("holds the build and the notices alone", () => {
    const top = readdirSync(installed()).filter((name) => name !== "node_modules");
    expect(top.sort()).toEqual(["LICENSE", "README.md", "dist", "package.json"]);
    const texts = readdirSync(installed("dist"), { recursive: true })
      .filter((name) => /(licen[sc]e|notice|ofl)[^\\/]*$/i.test(name) && !name.endsWith("licenses"))
      .map((name) => readFileSync(installed("dist", name), "utf8"))
      .join("\n");
    for (const notice of [/SIL OPEN FONT LICENSE/i, /libass/, /GNU LESSER/]) expect(texts).toMatch(notice);
  });

  test("brings in no install script but esbuild's, which uses the registry alone", () => {
    const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
    expect(Object.keys(packages).filter((name) => packages[name].hasInstallScript)).toEqual(["node_modules/esbuild"]);
  });
});
