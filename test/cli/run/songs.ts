import { script } from "../../support/script.ts";

/** Four short lines that differ in every field that lines are selected by. */
export const FOUR = script(
  [
    { Text: "{\\k50}one", Start: "0:00:00.00", End: "0:00:02.00", Style: "Romaji", Name: "Aoi" },
    { Text: "{\\k50}two", Start: "0:00:02.00", End: "0:00:04.00", Style: "Romaji", Name: "Ren" },
    { Text: "three", Start: "0:00:04.00", End: "0:00:06.00", Style: "English", Name: "Aoi", Effect: "chorus" },
    { Text: "four", Start: "0:00:06.00", End: "0:00:08.00", Style: "English", Name: "Ren" },
  ],
  { styles: [{ Name: "Romaji" }, { Name: "English" }] },
);
