import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** What the portable tests and the system tests have in common. */
export const common = {
  alias: { kirafx: fileURLToPath(new URL("src/index.ts", import.meta.url)) },
  globalSetup: "test/support/global-setup.ts",
  setupFiles: "test/support/setup.ts",
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

export default defineConfig({
  test: {
    silent: "passed-only",
    ...common,
    include: ["test/**/*.test.ts"],
    exclude: ["test/system/**"],
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: "100%",
    // No system fonts, so that results are the same on every machine.
    env: { KIRAFX_SYSTEM_FONTS: "0" },
  },
});
