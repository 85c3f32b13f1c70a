import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/programs.mjs";

export default defineConfig({
  testDir: "tests",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: "dot",
  use: { launchOptions, viewport: { width: 1440, height: 900 }, actionTimeout: 15_000 },
});
