import { defineConfig } from "vitest/config";

// Generous, since no test measures time and some prove very large terms.
const patience = { testTimeout: 120_000, hookTimeout: 120_000 };

// These share their modules, so that a worker proves each lemma once. A test of first use needs them fresh.
const sharing = ["test/{math,tools/simp}/**/!(first-use).test.js"];

export default defineConfig({
  test: {
    globalSetup: "test/support/setup.js",
    maxWorkers: "100%",
    projects: [
      { test: { name: "isolated", include: ["test/**/*.test.{js,ts}"], exclude: sharing, ...patience } },
      { test: { name: "sharing", include: sharing, isolate: false, ...patience } },
    ],
  },
});
