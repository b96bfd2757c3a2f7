import { defineConfig } from "vitest/config";

// Run by `npm run test:hosts`, which provides the hosts, the isolation and a build.
export default defineConfig({
  test: { include: ["tests/hosts/real/**/*.test.ts"], testTimeout: 600_000, fileParallelism: false },
});
