import { defineConfig } from "vitest/config";

// Generous, since no test measures time and some prove very large terms.
const patience = { testTimeout: 120_000, hookTimeout: 120_000 };

// These share their modules, so that a worker proves each lemma once. A test of first use needs them fresh.
const sharing = ["test/{math,tools/simp}/**/!(first-use).test.js"];

// Browsers, huge terms, and tests that start many processes. `npm run test:long` runs them, so that `npm test` stays short.
const long = [
  "test/playground/site.test.js",
  "test/{kernel,tools/taut}/scale.test.js",
  "test/base/syntax/depth.test.js",
  "test/exchange/article/{library,mutation,write}.test.js",
  "test/cli/{check,ml,norm,proof-articles,taut,theory-files}.test.js",
  "test/project/docs.test.js",
  "test/tools/{normalize/ac,sat/solver}.test.js",
  "test/math/theories/first-use.test.js",
  "test/ml/{libraries/libraries,theories/theories}.test.js",
];

export default defineConfig({
  test: {
    globalSetup: "test/support/setup.js",
    maxWorkers: "100%",
    projects: [
      { test: { name: "isolated", include: ["test/**/*.test.{js,ts}"], exclude: [...sharing, ...long], ...patience } },
      { test: { name: "sharing", include: sharing, isolate: false, ...patience } },
      { test: { name: "long", include: long, ...patience } },
    ],
  },
});
