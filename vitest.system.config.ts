import { defineConfig } from "vitest/config";
import { common } from "./vitest.config.ts";

// These tests need more than Node: `.ci/run` lists the packages.
export default defineConfig({
  test: { ...common, include: ["test/system/**/*.test.ts"], testTimeout: 600_000, fileParallelism: false },
});
