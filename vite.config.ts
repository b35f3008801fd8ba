import react from "@vitejs/plugin-react";
import type { Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig } from "vitest/config";

/**
 * `import url from "./file.ts?entry"` builds a worker as one more entry of the page, so that the two share the solver's
 * code. Vite's own workers are bundled apart, and the solver would be downloaded twice.
 */
function sharedWorkers(): Plugin {
  return {
    name: "shared-workers",
    enforce: "pre",
    load(id) {
      if (!id.endsWith("?entry")) return undefined;
      const file = id.slice(0, -"?entry".length);
      return this.environment.mode === "build"
        ? `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: "chunk", id: file })}`
        : `export { default } from ${JSON.stringify(`${file}?worker&url`)}`;
    },
  };
}

/**
 * A module is bundled whole, with every export that anything uses. The reader of links gets its own copy of fflate, so that
 * the first script carries no code for compressing, or for zip archives.
 */
function separateLinkUnpacking(): Plugin {
  return {
    name: "separate-link-unpacking",
    enforce: "pre",
    apply: "build",
    async resolveId(source, importer) {
      if (source !== "fflate" || !importer?.endsWith("link-unpacking.ts")) return undefined;
      const resolved = await this.resolve(source, importer);
      return resolved && { ...resolved, id: `${resolved.id}?links` };
    },
  };
}

const offline = VitePWA({
  injectRegister: false,
  manifest: {
    name: "Advection Lab",
    short_name: "Advection Lab",
    theme_color: "#1d4f9c",
    icons: [{ src: "icon.svg", sizes: "any", type: "image/svg+xml" }],
  },
  // It claims the page that installed it, so that one visit is enough.
  workbox: {
    globPatterns: ["**/*.{html,js,css,svg,woff2}"],
    clientsClaim: true,
    // Only the lab's own files are answered from the cache, with any query. Other pages under its path go to the network.
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
    // This would also delete the cache of another site in a folder below.
    cleanupOutdatedCaches: false,
    inlineWorkboxRuntime: true,
    sourcemap: false,
  },
});

/** Tests that need the built package in dist, or that make many long runs. `npm run test:unit` leaves them out. */
const INTEGRATION_TESTS = [
  "test/cli/commands.test.ts",
  "test/cli/initial-values.test.ts",
  "test/corpus/*.test.ts",
  "test/docs.test.ts",
  "test/page-size.test.ts",
  "test/studies/published.test.ts",
  "test/sturdy/*.test.ts",
];

export default defineConfig({
  base: "./",
  plugins: [react(), sharedWorkers(), separateLinkUnpacking(), offline],
  worker: { format: "es" },
  build: {
    outDir: "dist/page",
    // The oldest browsers, as in public/startup-check.js.
    target: ["chrome111", "edge111", "firefox115", "safari16.4"],
    // A strict content security policy allows no font in a data URL.
    assetsInlineLimit: 0,
    // Preloading needs a document, which a worker does not have. In the first script, the lists to preload would cost 2 kB.
    modulePreload: {
      polyfill: false,
      resolveDependencies: (_, files, { hostId }) => (/endpoint|jobs|index-/.test(hostId) ? [] : files),
    },
    // ui/state/setup.ts gathers these. They do nothing on loading, so the first script can leave out those that it does not call.
    rolldownOptions: {
      treeshake: {
        moduleSideEffects: (id) =>
          /ui\/state\/(setup|choose-problem|useConditions|\w+-actions)\.ts$/.test(id) ? false : undefined,
      },
    },
    license: { fileName: "licences.md" },
    // Each Plotly bundle is one large chunk by design, and loads after the first curve.
    chunkSizeWarningLimit: 2000,
  },
  test: {
    projects: [
      { extends: true, test: { name: "unit", include: ["test/**/*.test.ts"], exclude: INTEGRATION_TESTS } },
      { extends: true, test: { name: "integration", include: INTEGRATION_TESTS } },
    ],
    coverage: { include: ["src/**/*.{ts,tsx}"], reporter: ["text-summary", "html"] },
    setupFiles: ["test/matchers.ts"],
    // Long enough that no test depends on the speed of the machine, even with coverage on.
    testTimeout: 600_000,
    maxWorkers: "100%",
    // No test changes a module, so the files can share the cost of loading them.
    isolate: false,
  },
});
