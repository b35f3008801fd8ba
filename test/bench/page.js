import { chromium } from "@playwright/test";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { findBrowser, QUIET } from "../e2e/browser.js";
import { serveLab } from "../e2e/server.js";

const EIGHT = "upwind,lax-wendroff,minmod,mc,van-leer,superbee,quickest,ultimate-quickest";

/** Each has enough steps that every frame can show a new one. */
const PLAYS = [
  { name: "Eight curves playing", link: `#problem=jiang-shu&schemes=${EIGHT}&cells=200&v=1` },
  { name: "Four 256² panels playing", link: "#problem=slotted-disk&cells=256,256&v=1", least: 0.75 },
  { name: "Four 120 × 60 globes playing", link: "#problem=sphere-bell&cells=120,60&v=1" },
  // It has 310 steps, so it cannot show more than about 40 a second. The target is that of film, 24.
  { name: "The collapse playing", link: "#problem=collapse&v=1", least: 0.4 },
];

/** Counts, for each second: the browser's frames, and those in which the picture has moved on. */
function countFrames(page) {
  return page.evaluate(async () => {
    const clock = () => document.querySelector(".clock")?.textContent;
    const began = await new Promise(requestAnimationFrame);
    let [frames, moved, last, now] = [0, 0, clock(), began];
    for (; now - began < 4000; frames++) {
      now = await new Promise(requestAnimationFrame);
      moved += Number(clock() !== last);
      last = clock();
    }
    return { frames: (1000 * frames) / (now - began), moved: (1000 * moved) / (now - began) };
  });
}

const fileOf = (url) => readFileSync(`dist/page${new URL(url).pathname}`);

/** The scripts that were asked for before the first curve was painted, and the worker's. */
async function scriptBeforeCurve(page, address) {
  await page.goto(address);
  await page.waitForFunction(() => performance.getEntriesByName("first-curve").length);
  const early = await page.evaluate(() => {
    const [{ startTime: painted }] = performance.getEntriesByName("first-curve");
    return performance
      .getEntriesByType("resource")
      .flatMap(({ name, startTime }) => (startTime < painted ? [name] : []));
  });
  const workers = page.workers().map((worker) => worker.url());
  const imported = workers.flatMap((url) =>
    [...String(fileOf(url)).matchAll(/from"(\.\/.*?)"/g)].map(([, path]) => new URL(path, url).href),
  );
  const scripts = [...new Set([...early, ...workers, ...imported])].filter((url) => url.endsWith(".js"));
  const size = scripts.reduce((sum, url) => sum + gzipSync(fileOf(url)).length, 0) / 1000;
  return {
    name: "Script before the first curve",
    measured: `${size.toFixed(0)} kB with gzip`,
    target: "250 kB",
    isMet: size < 250,
  };
}

const TYPING =
  "#problem=three-profiles&schemes=upwind,lax-wendroff,superbee,typed&schemes.3.psi=max(0,min(2r,1.5))";

/** From the press of a key to the end of the frame that draws the new run, which brings new errors with it. */
async function timeKey(page, key) {
  await page.evaluate(() => {
    const table = document.querySelector(".metrics tbody");
    const before = table.textContent;
    globalThis.drawn = new Promise((done) => {
      let pressed;
      addEventListener("keydown", ({ timeStamp }) => (pressed = timeStamp), { once: true, capture: true });
      const observer = new MutationObserver(() => {
        if (table.textContent === before) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => done(performance.now() - pressed)));
      });
      observer.observe(table, { subtree: true, childList: true, characterData: true });
    });
  });
  await page.keyboard.press(key);
  return page.evaluate(() => globalThis.drawn);
}

/** Each key makes a limiter that has not been seen before, and the whole run is computed again. */
async function keystrokeToCurve(page, link, name) {
  await page.goto("about:blank");
  await page.goto(`${link}&t=1e9&v=1`);
  await page.locator(".viewport g.ytick").first().waitFor();
  const field = page.getByRole("textbox", { name: "Limiter psi" });
  const picture = () => page.locator(".viewport canvas").evaluate((canvas) => canvas.toDataURL());
  const times = [];
  let [last, isRight] = [await picture(), true];
  for (const digit of "123456789") {
    await field.evaluate(
      (text) => (text.focus(), text.setSelectionRange(text.value.length - 3, text.value.length - 2)),
    );
    await page.waitForTimeout(300);
    times.push(await timeKey(page, digit));
    const now = await picture();
    [last, isRight] = [now, isRight && now !== last];
  }
  await page.keyboard.press("Delete");
  await page.getByRole("alert").waitFor();
  await page.waitForTimeout(300);
  isRight &&= (await picture()) === last;
  times.sort((a, b) => a - b);
  return {
    name,
    measured: `${times[4].toFixed(0)} ms (slowest ${times[8].toFixed(0)}); ${isRight ? "half-typed keeps the plot" : "WRONG PLOT"}`,
    target: "100 ms",
    isMet: isRight && times[4] < 100,
  };
}

export async function* pageRows() {
  const { address, stop } = await serveLab();
  const browser = await chromium.launch({ executablePath: findBrowser(), args: QUIET });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
    const idle = (await countFrames(page)).frames;
    yield await scriptBeforeCurve(page, address);
    yield await keystrokeToCurve(page, address + TYPING, "Keystroke to new curve");
    yield await keystrokeToCurve(page, `${address}${TYPING}&workbench=3`, "The same, on the workbench");
    for (const { name, link, least = 0.5 } of PLAYS) {
      await page.goto("about:blank");
      await page.goto(address + link);
      await page.locator(".viewport g[class$=tick]").first().waitFor();
      const { frames, moved } = await countFrames(page);
      const measured = `${(moved / idle).toFixed(2)} of idle (${moved.toFixed(0)} new of ${frames.toFixed(0)} frames/s; idle ${idle.toFixed(0)})`;
      yield { name, measured, target: least, isMet: moved >= least * idle };
    }
  } finally {
    await browser.close();
    stop();
  }
}
