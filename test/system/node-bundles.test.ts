import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { repoPath, SONG, scratchDir } from "../support/files.ts";
import { askInstalled, askNode, probeFiles, userProject } from "./bundlers.ts";
import { run } from "./package.ts";

// A program bundled for Node from the packed package, and run with no node_modules beside it.

const files = probeFiles();
const PAINTED = { part: "painted", files, images: ["rgba", "gif"] };
const project = userProject();

function folderWithMedia() {
  const folder = scratchDir();
  cpSync(SONG, join(folder, "song.ass"));
  for (const name of ["v.mp4", "v.mkv"])
    run(folder, "ffmpeg", "-v", "error", "-f", "lavfi", "-i", "testsrc=s=64x36:r=10:d=2", name);
  return folder;
}

describe.each([
  ["esm", "program.mjs"],
  ["cjs", "program.cjs"],
])("as %s", (format, name) => {
  const folder = scratchDir();
  const outfile = join(folder, name);

  beforeAll(async () => {
    const entryPoints = [join(project, "probe", "probe-node.js")];
    const { warnings } = await build({ entryPoints, outfile, bundle: true, platform: "node", format });
    expect(warnings).toEqual([]);
  });

  test.each([{ part: "portable" }, { part: "builtIns", names: ["sweep", "wave", "shift"] }])(
    "$part is as when installed",
    (request) => {
      expect(askNode(outfile, { ...request, files })).toEqual(askInstalled({ ...request, files }));
    },
  );

  test("reads videos and writes files", () => {
    const answer = askNode(outfile, { part: "withFiles" }, folderWithMedia());
    expect(answer).toEqual({ ...askInstalled({ part: "withFiles" }, folderWithMedia()), frames: [20, 20] });
  });

  test("asks for the native canvas, and uses it once it is there", () => {
    expect(askNode(outfile, PAINTED).canvas).toMatch(/^refused: .*npm install @napi-rs\/canvas/);
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(repoPath("node_modules", "@napi-rs"), join(folder, "node_modules", "@napi-rs"), "junction");
    expect(askNode(outfile, PAINTED)).toEqual(askInstalled(PAINTED));
  });
});
