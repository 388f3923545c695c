import {defineConfig} from "vitest/config";

// Time limits only catch a hang. Speed is measured by `npm run bench`.
const limits = {testTimeout: 180_000, hookTimeout: 180_000};

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...limits,
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/browser/**"],
          setupFiles: ["test/seed.ts"]
        }
      },
      {
        test: {
          ...limits,
          name: "browser",
          include: ["test/browser/**/*.test.ts"],
          globalSetup: ["test/browser/setup.ts"]
        }
      }
    ]
  }
});
