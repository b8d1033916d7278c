import {availableParallelism} from "node:os";
import {resolve} from "node:path";
import {defineConfig} from "vitest/config";

// Components reach lib/ through the link src/lib, which exists only once the site has been prepared.
const alias = [{find: /^(\.\.\/)+lib\//, replacement: `${resolve("lib")}/`}];

export default defineConfig({
  test: {
    // The default leaves one core idle, which on a small machine is half of it.
    maxWorkers: Math.min(4, availableParallelism()),
    projects: [
      {
        test: {
          name: "unit",
          isolate: false,
          alias,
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
