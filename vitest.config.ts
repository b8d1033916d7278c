import {availableParallelism} from "node:os";
import {defineConfig} from "vitest/config";

const ENGINE_FLAGS = [
  // The property tests make many short-lived objects, which a larger young generation collects cheaply.
  "--max-semi-space-size=64",
  // Node 20 spends more on optimising briefly used code than that saves. Later versions lack the flag.
  ...(process.versions.node.startsWith("20.") ? ["--interrupt-budget=1500000"] : [])
];

export default defineConfig(({mode}) => ({
  test: {
    // The default leaves one core idle, which on a small machine is half of it.
    maxWorkers: Math.min(4, availableParallelism()),
    projects: [
      {
        test: {
          name: "unit",
          env: mode === "quick" ? {SEED_FACTOR: "0.25"} : {},
          isolate: false,
          experimental: {viteModuleRunner: false, nodeLoader: false},
          execArgv: ["--import", "./test/support/register-hooks.mjs", ...ENGINE_FLAGS],
          include: ["test/**/*.test.ts"],
          exclude: ["test/browser/**"],
          testTimeout: 60_000
        }
      },
      {
        test: {
          name: "browser",
          isolate: false,
          include: ["test/browser/**/*.test.ts"],
          globalSetup: "test/browser/support/build-and-serve.ts",
          testTimeout: 90_000,
          hookTimeout: 90_000,
          expect: {poll: {timeout: 15_000}}
        }
      }
    ]
  }
}));
