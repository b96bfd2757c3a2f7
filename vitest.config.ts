import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    exclude: ["tests/{real-hosts,browser,package}/**"],
    testTimeout: 120_000,
    maxWorkers: "100%",
  },
});
