// The bundled font: the last fallback, and the font of the examples.
import { cpSync } from "node:fs";
import { join } from "node:path";

const source = join("node_modules", "@expo-google-fonts", "m-plus-rounded-1c");
cpSync(
  join(source, "400Regular", "MPLUSRounded1c_400Regular.ttf"),
  join("dist", "fonts", "MPLUSRounded1c-Regular.ttf"),
);
cpSync(join(source, "LICENSE_FONT"), join("dist", "fonts", "LICENSE"));
