import { expect, test } from "vitest";
import { pathsInExport } from "../../src/node/font-search/registry.ts";

test("the whole paths in an export of the registry are found, and the bare names are not", () => {
  const expandable = Buffer.from("%HOME%\\b.ttf\0", "utf16le").toString("hex").match(/../g);
  const text = [
    "Windows Registry Editor Version 5.00",
    "",
    "[HKEY_CURRENT_USER\\Software\\Microsoft\\Windows NT\\CurrentVersion\\Fonts]",
    '"Arial (TrueType)"="arial.ttf"',
    '"A \\"quoted\\" name"="D:\\\\書体\\\\a.otf"',
    `"B"=hex(2):${expandable.slice(0, 9).join()},\\\r\n  ${expandable.slice(9).join()}`,
  ].join("\r\n");
  expect(pathsInExport(text, { HOME: "C:\\Aki" })).toEqual(["D:\\書体\\a.otf", "C:\\Aki\\b.ttf"]);
});
