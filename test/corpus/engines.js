// Runs the corpus through the built library in Node, Chromium and Firefox, and demands the same bits in every cell and metric.
import assert from "node:assert/strict";
import { existsSync, mkdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import puppeteer from "puppeteer-core";
import { findBrowser, QUIET } from "../e2e/browser.js";
import { serveFolder } from "../e2e/server.js";
import { agree, readRows, summaryOf } from "./rows.js";

const PAGE = "#problem=three-profiles&v=1";

function findFirefox() {
  const folders = process.env.PATH.split(delimiter);
  const places = ["firefox-esr", "firefox"].flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.FIREFOX_PATH ?? places.find((place) => existsSync(place));
  return found ?? assert.fail("No Firefox was found. Install it, or set FIREFOX_PATH.");
}

/** The same code runs in each engine. Fields leave it as bytes, so that no bit is lost. */
async function runsOf(library, { link, file, lesson }) {
  const { run, fromLink } = await import(library);
  const setups = link ? [fromLink(link)] : (lesson?.steps.map(({ setup }) => setup) ?? [JSON.parse(file)]);
  const runs = (await Promise.all(setups.map(run))).flatMap((result) => result.runs);
  // The sign and payload of a NaN are the processor's choice.
  const bytesOf = (field) => new Uint8Array(field.map((value) => (Number.isNaN(value) ? NaN : value)).buffer);
  const encode = (field) =>
    field && btoa(Array.from(bytesOf(field), (byte) => String.fromCharCode(byte)).join(""));
  return JSON.stringify(runs.map((one) => ({ ...one, field: encode(one.field), exact: encode(one.exact) })));
}

async function computeAll(compute) {
  const decode = (text) => new Float64Array(Uint8Array.from(Buffer.from(text, "base64")).buffer);
  const results = [];
  for (const row of rows) {
    const runs = JSON.parse(await compute(row)).map((one) => ({
      ...one,
      bytes: { field: one.field, "exact solution": one.exact, metrics: JSON.stringify(one.metrics) },
      field: decode(one.field),
    }));
    assert.equal(runs.length, row.runs.length);
    runs.forEach((one, k) =>
      assert(agree(row.runs[k], summaryOf(one)), `The numbers of ${row.link ?? row.file} differ.`),
    );
    results.push(...runs.map((one) => ({ ...one, source: row.link ?? row.file })));
  }
  return results;
}

function compare(name, runs, reference) {
  const unequal = runs.flatMap(({ bytes, source, label }, k) => {
    const parts = Object.keys(bytes).filter((part) => bytes[part] !== reference[k].bytes[part]);
    return parts.length ? [`  ${parts.join(", ")} of ${label} in ${source.slice(0, 60)}`] : [];
  });
  console.log(
    `${name}: in ${runs.length - unequal.length} of ${runs.length} runs, the field, exact solution and metrics equal Node's to the bit.`,
  );
  for (const line of unequal) console.log(line);
  if (unequal.length) process.exitCode = 1;
}

/** The real page plays a run to its end, and shows the corpus's numbers. */
async function checkPage(page, address, name) {
  await page.setViewport({ width: 1440, height: 900 });
  await page.goto(`${address}page/${PAGE}`);
  await page.waitForSelector('[role=status][data-status="Finished"]', { timeout: 90_000 });
  await page.waitForSelector(".viewport g.ytick");
  const shown = await page.$$eval(".metrics tbody td:nth-child(2)", (cells) =>
    cells.map((cell) => Number(cell.textContent)),
  );
  assert.deepEqual(
    shown,
    rows.find(({ link }) => link === PAGE).runs.map(({ l1 }) => Number(l1.toPrecision(4))),
  );
  mkdirSync("test-results", { recursive: true });
  await page.screenshot({ path: `test-results/${name}.png` });
  console.log(`The page finished a run: see test-results/${name}.png`);
}

const rows = readRows();
const inNode = await computeAll((row) => runsOf(new URL("../../dist/index.js", import.meta.url).href, row));
const { address, stop } = await serveFolder("dist");
const BROWSERS = {
  chromium: { executablePath: findBrowser(), args: [...QUIET, "--no-sandbox"] },
  firefox: { browser: "firefox", executablePath: findFirefox() },
};
try {
  for (const [name, options] of Object.entries(BROWSERS)) {
    const browser = await puppeteer.launch(options);
    try {
      const page = await browser.newPage();
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      await checkPage(page, address, name);
      compare(
        await browser.version(),
        await computeAll((row) => page.evaluate(runsOf, `${address}index.js`, row)),
        inNode,
      );
      assert.deepEqual(errors, []);
    } finally {
      await browser.close();
    }
  }
} finally {
  stop();
}
