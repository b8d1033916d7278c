import {defineConfig} from "vitest/config";

export default defineConfig({
  test: {
    projects: [
      {test: {name: "unit", include: ["test/**/*.test.ts"], exclude: ["test/browser/**"], testTimeout: 60_000}},
      {
        test: {
          name: "browser",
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
