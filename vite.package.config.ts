import { defineConfig } from "vite";

const REQUIRE = `import { createRequire } from "node:module";
const require = createRequire(import.meta.url);`;

// The command and the library, with their dependencies bundled so that users install nothing more.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true, resolve: { conditions: ["module", "browser"] } },
  build: {
    ssr: true,
    target: "node20",
    emptyOutDir: false,
    license: { fileName: "licences.md" },
    rolldownOptions: {
      input: { cli: "src/cli/main.ts", thread: "src/cli/worker-thread.ts", index: "src/index.ts" },
      output: {
        chunkFileNames: "[name].js",
        // The library must load in a browser too, so only the command gets Node's `require`.
        polyfillRequire: false,
        banner: ({ name }) => (name === "cli" ? REQUIRE : ""),
      },
    },
  },
});
