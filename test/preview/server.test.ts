import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { startPreview } from "../../src/preview/server/server.ts";
import { scratchDir } from "../support/files.ts";
import { script } from "../support/script.ts";

const effect = (body = "") => `import { defineEffect, param } from "kirafx";
import { word } from "./word.ts";
export default defineEffect({
  params: { size: param.number(20) },
  run({ io, lines, params }) {
    ${body}
    for (const line of lines) io.writeLine(line, { text: word + params.size + line.text });
  },
});`;

async function serve(files, job) {
  const folder = scratchDir();
  const path = (name) => join(folder, name);
  for (const [name, text] of Object.entries(files)) writeFileSync(path(name), text);
  const runs = [];
  const { url, close } = await startPreview(job(path), { port: 0, onRun: (state) => runs.push(state) });
  const nextRun = async (cause) => {
    const count = runs.length;
    await cause?.();
    await vi.waitUntil(() => runs.length > count, { timeout: 60_000, interval: 10 });
    return runs.at(-1);
  };
  // fetch would not let a test set Host, nor send a path as it is written.
  const ask = (target, { body, ...options } = {}) =>
    new Promise((resolve, reject) => {
      const onResponse = async (response) => {
        const text = Buffer.concat(await response.toArray()).toString();
        resolve({ status: response.statusCode, headers: response.headers, text });
      };
      request(url, { path: target, ...options }, onResponse)
        .on("error", reject)
        .end(body);
    });
  const post = (target, body = {}, headers = {}) =>
    ask(target, {
      method: "POST",
      body: JSON.stringify(body),
      headers: { "content-type": "application/json", ...headers },
    });
  const get = async (target) => JSON.parse((await ask(target)).text);
  const save = (name, text) => nextRun(() => writeFileSync(path(name), text));
  return { url, close, path, ask, post, get, save, nextRun, first: await nextRun() };
}

describe("the preview of an effect", () => {
  const song = (text) =>
    script([{ Start: "0:00:01.00", End: "0:00:03.00", Text: text }], { info: { "Video File": "op.mp4" } });
  let p: Awaited<ReturnType<typeof serve>>;
  const shown = async () => (await p.get("/shown?time=2000")).events[0].split(",").at(-1);
  beforeAll(async () => {
    const files = { "in.ass": song("{\\k50}ka{\\k50}ra"), "fx.ts": effect(), "word.ts": 'export const word = "a";' };
    p = await serve({ ...files, "op.mp4": "0123456789" }, (path) => ({
      effects: [path("fx.ts")],
      input: path("in.ass"),
    }));
  });
  afterAll(() => p.close());

  test("describes the result, its lines, pieces and frames", async () => {
    expect(p.first).toMatchObject({ effects: ["fx.ts"], input: "in.ass", output: "in.fx.ass", startAt: 2000 });
    expect(p.first.result.lines).toEqual([{ i: 0, startTime: 1000, endTime: 3000, style: "Default", text: "kara" }]);
    const [{ syl, char }] = await p.get("/pieces?lines=0");
    expect(syl.map(({ text, startTime }) => [text, startTime])).toEqual([
      ["ka", 1000],
      ["ra", 1500],
    ]);
    expect(char).toHaveLength(4);
    const numbers = new Int32Array(await (await fetch(`${p.url}frames`)).arrayBuffer());
    // At 24000/1001 fps, frames 24 to 71 lie from 1 s up to 3 s.
    const counts = numbers.subarray(numbers.length / 2);
    expect([numbers[24], counts.indexOf(1), counts.lastIndexOf(1)]).toEqual([1001, 24, 71]);
    expect((await p.get("/window?time=2000")).text).toContain("a20kara");
    expect(existsSync(p.path("in.fx.ass"))).toBe(false);
  });

  test("listens on loopback, and refuses other hosts and sites", async () => {
    const { hostname, port } = new URL(p.url);
    expect(hostname).toBe("127.0.0.1");
    const status = async (headers, target = "/shown?time=0") => (await p.ask(target, { headers })).status;
    expect(await status({ host: `localhost:${port}`, origin: `http://localhost:${port}` })).toBe(200);
    for (const host of [`other.example:${port}`, "127.0.0.1", `localhost.example:${port}`])
      expect(await status({ host })).toBe(403);
    for (const origin of ["http://other.example", "null", "http://127.0.0.1"])
      expect(await status({ origin })).toBe(403);
    expect(await status({ "sec-fetch-site": "cross-site" }, "/video")).toBe(403);
    expect(await status({ "sec-fetch-site": "cross-site", "sec-fetch-dest": "document" }, "/")).toBe(200);
    expect((await p.post("/write", {}, { origin: "http://other.example" })).status).toBe(403);
    expect((await p.post("/write", {}, { "content-type": "text/plain" })).status).toBe(415);
    expect((await p.ask("/write")).status).toBe(405);
    expect(existsSync(p.path("in.fx.ass"))).toBe(false);
  });

  test("serves only its own files, with ranges", async () => {
    for (const target of ["/in.ass", "/fx.ts", "/../package.json", "/%2e%2e/cli.js", "//", "/constructor", "/audio"]) {
      expect((await p.ask(target)).status, target).toBe(404);
    }
    expect((await p.ask("/")).headers["content-security-policy"]).toContain("default-src 'self'");
    const part = (range) => p.ask("/video", { headers: { range } });
    expect(await part("bytes=2-4")).toMatchObject({
      status: 206,
      text: "234",
      headers: { "content-range": "bytes 2-4/10" },
    });
    expect((await part("bytes=-3")).text).toBe("789");
    expect((await part("bytes=10-")).status).toBe(416);
  });

  test("refuses requests that make no sense", async () => {
    expect((await p.ask("/window?time=soon")).status).toBe(400);
    expect((await p.post("/values", { values: 3 })).status).toBe(400);
    expect((await p.post("/preset", { name: " " })).status).toBe(400);
    expect((await p.post("/values", null)).status).toBe(400);
    expect(await p.get("/pieces?lines=7,x")).toEqual([null, null]);
  });

  test("runs again when an import or the input is saved", async () => {
    await p.save("word.ts", 'export const word = "b";');
    expect(await shown()).toBe("b20kara");
    await p.save("in.ass", song("oke"));
    expect(await shown()).toBe("b20oke");
  });

  test("takes values, writes the output with them, and saves them as a preset", async () => {
    await p.nextRun(() => p.post("/values", { values: [{ size: 33 }] }));
    expect((await p.post("/write")).text).toMatch(/^Wrote .*in.fx.ass$/);
    expect(readFileSync(p.path("in.fx.ass"), "utf8")).toContain(",fx,b33oke");
    const { steps } = await p.nextRun(() => p.post("/preset", { name: "big" }));
    expect(steps[0].presets).toEqual({ big: { size: 33 } });
  });

  test("lets the script's default count again once a control is reset", async () => {
    await p.nextRun(() => p.post("/values", { values: [{ size: 20 }] }));
    await p.save("fx.ts", effect().replace("20", "21"));
    expect(await shown()).toBe("b21oke");
  });

  test("keeps the last good result through an error, an exit and an endless loop", async () => {
    const { failure, result } = await p.save("fx.ts", effect("lines[9].text;"));
    expect(failure.frames[0].line).toBe(6);
    expect([result.events, await shown()]).toEqual([1, "b21oke"]);
    expect(await p.post("/write")).toMatchObject({ status: 422, text: expect.stringContaining("Nothing was written") });
    expect((await p.save("fx.ts", effect("process.exit(3);"))).failure.message).toContain("process.exit(3)");
    const mark = `process.getBuiltinModule("fs").writeFileSync(${JSON.stringify(p.path("looping"))}, "");`;
    writeFileSync(p.path("fx.ts"), effect(`${mark} for (;;);`));
    await vi.waitUntil(() => existsSync(p.path("looping")), { timeout: 60_000 });
    expect((await p.save("fx.ts", effect())).failure).toBeUndefined();
    expect(await shown()).toBe("b20oke");
  });

  test("says so when its port is taken", async () => {
    const port = Number(new URL(p.url).port);
    await expect(startPreview({ effects: [] }, { port })).rejects.toThrow(/in use. Choose another with --port/);
  });
});

test("a finished file is shown alone, and a header cannot make it serve a file that is no video", async () => {
  const text = script([{ Effect: "fx", Text: "{\\fnNowhere}done" }], { info: { "Video File": "notes.txt" } });
  const p = await serve({ "in.ass": text, "notes.txt": "private" }, (path) => ({ effects: [], input: path("in.ass") }));
  try {
    expect(p.first.output).toBeUndefined();
    expect(p.first.result).toMatchObject({
      events: 1,
      lines: [{ text: "done" }],
      media: { note: "A browser cannot play notes.txt." },
    });
    expect((await p.ask("/video")).status).toBe(404);
    expect((await p.post("/write")).status).toBe(422);
    await p.get("/window?time=0");
    const reader = (await fetch(`${p.url}events`)).body.getReader();
    expect(Buffer.from((await reader.read()).value).toString()).toMatch(/"warnings":\[".*Nowhere/);
    await reader.cancel();
  } finally {
    await p.close();
  }
});

test("a plain script's save is shown, and reaches the disk only when asked", async () => {
  const plain = `import { Ass } from "kirafx";
    const io = await Ass.load(import.meta.dirname + "/in.ass");
    io.writeLine(io.lines[0], { text: "plain" });
    await io.save(import.meta.dirname + "/out.ass");`;
  const p = await serve({ "in.ass": script(["a"]), "plain.ts": plain }, (path) => ({ effects: [path("plain.ts")] }));
  try {
    expect(p.first).toMatchObject({ input: "in.ass", output: "out.ass", result: { events: 1 } });
    expect(existsSync(p.path("out.ass"))).toBe(false);
    await p.post("/write");
    expect(readFileSync(p.path("out.ass"), "utf8")).toContain(",fx,plain");
  } finally {
    await p.close();
  }
});

test("the preview takes the song, reads its furigana and has the aspect that the file states", async () => {
  const events = [
    { Start: "0:00:01.00", End: "0:00:03.00", Text: "{\\k50}星|ほ{\\k50}#|し" },
    { Start: "0:00:01.80", End: "0:00:09.00", Style: "Speech", Text: "Hello" },
  ];
  const info = { PlayResX: 640, PlayResY: 480, "Video Aspect Ratio": 2 };
  const files = {
    "in.ass": script(events, { styles: [{}, { Name: "Speech" }], info }),
    "fx.ts": `import { defineEffect } from "kirafx";
export default defineEffect({
  selects: "song",
  load: { detectFurigana: true },
  eachLine: ({ io, line }) => io.writeLine(line, { text: "fx " + line.text }),
});`,
  };
  const p = await serve(files, (path) => ({ effects: [path("fx.ts")], input: path("in.ass") }));
  try {
    const { events: shown } = await p.get("/shown?time=2000");
    expect(shown.map((event) => event.split(",").at(-1)).sort()).toEqual(["Hello", "fx 星"]);
    expect(p.first.result.lines[0].text).toBe("星");
    expect(p.first.result.aspect).toBeCloseTo(16 / 9);
  } finally {
    await p.close();
  }
});
