import fc from "fast-check";
import { ass, Color, KirafxError, Shape } from "kirafx";
import { describe, expect, test } from "vitest";

const gold = Color.rgb(255, 209, 102, 64);

describe("text", () => {
  test("backslashes are literal, even those JavaScript has a meaning or no meaning for", () => {
    expect(ass`{\fad(1,2)\t(\bord2)\u1\xbord3\1c&H0&}a\Nb\nc`).toBe(
      "{\\fad(1,2)\\t(\\bord2)\\u1\\xbord3\\1c&H0&}a\\Nb\\nc",
    );
  });

  test("two backslashes before a value stand for one", () => {
    expect(ass`{\\${"fscx"}${120}}`).toBe("{\\fscx120}");
  });

  test("one backslash before a value, which JavaScript swallows, is an error that shows the cure", () => {
    // biome-ignore lint/suspicious/noTemplateCurlyInString: the message quotes a template
    expect(() => ass`{\${name}120}`).toThrow("Double the backslash: \\\\${name}");
  });

  test("rows of a template join tightly around tags and with a space elsewhere", () => {
    const text = ass`
      {\pos(${1},
        ${2})
       \p1}
      m 0 0 l 10 10
      ${20} 20
    `;
    expect(text).toBe("{\\pos(1,2)\\p1}m 0 0 l 10 10 20 20");
  });

  test("calling it with parentheses is explained", () => {
    expect(() => ass("{\\b1}")).toThrow(/no parentheses/);
  });
});

describe("values", () => {
  test("numbers have at most three decimals and no exponent", () => {
    expect(ass`\pos(${1 / 3},${-0.0001})\fs${1e-7}\fsp${2.5}`).toBe("\\pos(0.333,0)\\fs0\\fsp2.5");
    fc.assert(
      fc.property(fc.double({ min: -1e9, max: 1e9, noNaN: true }), (n) => {
        expect(ass`${n}`).toMatch(/^-?\d+(\.\d{1,3})?$/);
        expect(Math.abs(Number(ass`${n}`) - n)).toBeLessThan(0.000501);
      }),
    );
  });

  test("alphas are hex, rounded and kept in range", () => {
    expect(ass`\alpha${128}\1a${-3}\4a${300}\3a&H${15.6}&\2a${gold}\a${6}`).toBe(
      "\\alpha&H80&\\1a&H00&\\4a&HFF&\\3a&H10&\\2a&H40&\\a6",
    );
  });

  test("colours are BGR, from a Color or from CSS", () => {
    expect(ass`\c${gold}\3c&H${gold}&\4c${"red"}\2c${"&H0000FF&"}\1c&H${"ABCDEF"}&`).toBe(
      "\\c&H66D1FF&\\3c&H66D1FF&\\4c&H0000FF&\\2c&H0000FF&\\1c&HABCDEF&",
    );
  });

  test("true and false set a flag, and false leaves anything else out", () => {
    expect(ass`{\b${true}\i${false}\bord2${false}}`).toBe("{\\b1\\i0\\bord2}");
  });

  test("points and lists take commas as arguments and spaces in drawings", () => {
    const [a, b] = [
      { x: 1, y: 2.5 },
      { x: 3, y: 4 },
    ];
    expect(ass`\move(${[a, b]},${[0, 100]})\org(${a})`).toBe("\\move(1,2.5,3,4,0,100)\\org(1,2.5)");
    expect(ass`\clip(m ${a} l ${[b, a]})`).toBe("\\clip(m 1 2.5 l 3 4 1 2.5)");
    expect(ass`\iclip(${{ left: 1, top: 2, right: 3, bottom: 4 }})`).toBe("\\iclip(1,2,3,4)");
  });

  test("nested results and lists of them join as they are", () => {
    const tags = [1, 2].map((n) => ass`\t(${n},9,\blur${n})`);
    expect(ass`{${tags}\t(${[0, 5, "\\b1", false, "\\i1"]})}`).toBe(
      "{\\t(1,9,\\blur1)\\t(2,9,\\blur2)\\t(0,5,\\b1\\i1)}",
    );
  });

  test("a shape is its drawing", () => {
    const shape = Shape.parse("m 0 0 l 10 0 10 10");
    expect(ass`{\clip(${shape})\p1}${[shape, shape]}`).toBe(`{\\clip(${shape})\\p1}${shape} ${shape}`);
  });

  test.each([
    [() => ass`{\pos(${1},${Number.NaN})}`, /^\\pos got NaN after "\{\\pos\(…,"/],
    [() => ass`{\t(0,9,\fscx${undefined})}`, /^\\fscx got undefined/],
    [() => ass`{\t(0,${1 / 0},\b1)}`, /^\\t got Infinity/],
    [() => ass`{\fn${null}}`, /^\\fn got null/],
    [() => ass`{\move(${[1, undefined]})}`, /^\\move got undefined/],
    [() => ass`{\pos(${{ x: 1, y: Number.NaN }})}`, /^\\pos got NaN/],
    [() => ass`{\1c${0xff0000}}`, /^\\1c got the number/],
    [() => ass`{\3c${"blu"}}`, /^\\3c got "blu"/],
    [() => ass`{\bord${true}}`, /^\\bord got true/],
    [() => ass`{\b1}${{ text: "ka", x: 1, y: 2 }}`, /\.styledText/],
    [() => ass`${Promise.resolve(1)}`, /await/],
    [() => ass`${{}}`, /got an object at its start/],
  ])("a value that would spoil the line is an error: %s", (write, message) => {
    expect(write).toThrow(KirafxError);
    expect(write).toThrow(message);
  });
});
