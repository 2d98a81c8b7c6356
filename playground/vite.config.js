import { defineConfig } from "vite";
import { manual } from "./manual.js";

export default defineConfig({
  // Relative addresses, so that the site works from any folder of any server.
  base: "./",
  build: {
    outDir: "../dist/playground",
    emptyOutDir: true,
    modulePreload: { polyfill: false },
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
  plugins: [manual()],
  worker: { format: "es" },
});
