import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "e2e",
  outputDir: "test-results/e2e",
  // These take long to install, so each has a command of its own.
  testIgnore: [
    ...(process.env.SEALWAX_SECOND_WEBMAIL ? [] : ["second-webmail/**"]),
    ...(process.env.SEALWAX_THUNDERBIRD ? [] : ["thunderbird/**"]),
  ],
  fullyParallel: true,
  // One more than there are cores, because a test spends a third of its time waiting.
  workers: Math.min(availableParallelism() + 1, 6),
  timeout: 120_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
});
