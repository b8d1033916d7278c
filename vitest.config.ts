import {availableParallelism} from "node:os";
import {defineConfig} from "vitest/config";

export default defineConfig({
  test: {
    // The default leaves one core idle, which on a small machine is half of it.
    maxWorkers: Math.min(4, availableParallelism()),
    projects: [
      {
        test: {
          name: "unit",
          isolate: false,
          experimental: {viteModuleRunner: false, nodeLoader: false},
          // The property tests make many short-lived objects, which a larger young generation collects cheaply.
          execArgv: ["--import", "./test/support/register-hooks.mjs", "--max-semi-space-size=64"],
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
});
