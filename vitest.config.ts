import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    exclude: ["tests/hosts/real/**", "tests/report/browser/**", "tests/app/package/**"],
    testTimeout: 120_000,
    maxWorkers: "100%",
    // Each worker loads the source and reads the registry once, so a test must put back what it changes.
    isolate: false,
    // Node's own modules run the source a third faster than Vite's, which make every imported name a getter.
    experimental: { viteModuleRunner: false, nodeLoader: false },
    execArgv: ["--import", "tsx"],
  },
});
