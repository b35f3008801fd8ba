// Knip finds the other entry points itself, from package.json, index.html and the configs of Vite, Vitest and Playwright.
export default {
  // `npm run corpus` and `npm run check:python` have Vite load these files by their paths.
  entry: ["test/corpus/add.ts", "test/python/lab.ts"],
  // The browser tests install Chromium with it, on a Debian machine that has none.
  ignoreBinaries: ["apt-get"],
};
