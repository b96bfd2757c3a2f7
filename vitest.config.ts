import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    exclude: ["tests/hosts/real/**", "tests/report/browser/**", "tests/app/package/**"],
    testTimeout: 120_000,
    maxWorkers: "100%",
  },
});
