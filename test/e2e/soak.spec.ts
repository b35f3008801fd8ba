import fc from "fast-check";
import { isThorough, SEED } from "../sturdy/effort.ts";
import { expect, test } from "./lab.ts";
import { serveFolder } from "./server.js";

const [ROUNDS, CHANGES] = isThorough ? [10, 40] : [1, 12];

/** Links with a place for a scheme's label. */
const SCENES = [
  "problem=step&schemes=upwind,mc,weno5",
  "problem=sine&schemes=ppm,ftcs&cells=2000&layout=panels",
  "problem=jiang-shu&schemes=superbee,particles&draw=cells&metric=waviness",
  "problem=swirl&schemes=mc,utopia&cells=48,48&show=error",
  "problem=step&schemes=typed,mc&schemes.0.psi=min(r,1)&workbench=0",
  "problem=slotted-disk&schemes=mpdata&cells=96,96&contours=true&flow=arrows",
  "problem=collapse&schemes=mc&cells=40,16&paint=vorticity",
  "problem=burgers&schemes=koren&mode=present",
  "problem=step&schemes=upwind,mc&view=analyse&chart=waves",
  "problem=step&schemes=mc&view=lessons",
  "problem=step&schemes=mc&view=studies&study=mccalpin-phase-speeds",
];
const AT_REST = "#problem=three-profiles&schemes=upwind,superbee&t=0.2&v=1";

/**
 * In the page: opens each link for a while, or until it is shown, and looks at every frame. Each setup has its number in a
 * label, so a frame is stale if its number is lower than one already seen, or is not the latest when at rest.
 */
async function churn([changes, first]) {
  const faults = new Set();
  function coloursIn(canvas, width, height) {
    const copy = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
    copy.drawImage(canvas, 0, 0, width, height);
    return new Set(new Uint32Array(copy.getImageData(0, 0, width, height).data.buffer)).size;
  }
  let [newest, pictures] = [0, 0];
  for (const [k, [frameSet, wait, isPatient]] of changes.entries()) {
    const number = first + k;
    const arrived = new Promise((resume) => addEventListener("hashchange", resume, { once: true }));
    location.hash = `${frameSet}&schemes.0.label=No.${number}&courant=${0.3 + (number % 97) / 1000}&v=1`;
    await arrived;
    const end = performance.now() + wait;
    while (performance.now() < end || (isPatient && !frameSet.includes("view=") && newest < number)) {
      await new Promise(requestAnimationFrame);
      const viewport = document.querySelector(".viewport");
      const shown = Number(/No\.(\d+)/.exec(viewport?.textContent)?.[1] ?? newest);
      const status = viewport?.querySelector(".status")?.textContent;
      if (shown < newest || (status === "Finished" && shown !== number))
        faults.add(`stale: ${shown} at ${number}`);
      newest = shown;
      if (document.querySelector("[role=alert]")) faults.add(`alert: ${frameSet}`);
      for (const canvas of viewport?.querySelectorAll(".figure > canvas[style]") ?? []) {
        // A thumbnail is quick, but may miss thin lines.
        if (coloursIn(canvas, 48, 48) < 3 && coloursIn(canvas, canvas.width, canvas.height) < 10)
          faults.add(`blank: ${shown} at ${number}, ${frameSet}`);
        pictures++;
      }
    }
  }
  return { faults: [...faults], pictures, newest };
}

/** In the page, before it loads. */
function watchWorkers() {
  window.workers = [];
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      window.workers.push(new WeakRef(this));
    }
  };
}

/** In the page. Sizes are in megabytes. The number of idle workers varies, so they are measured apart from the page. */
async function measureMemory() {
  const { bytes, breakdown } = await performance.measureUserAgentSpecificMemory();
  const inWorkers = breakdown
    .filter(({ attribution }) => attribution[0]?.scope.includes("Worker"))
    .map((entry) => entry.bytes);
  const megabytes = (size) => Math.round(size / 1e5) / 10;
  return {
    page: megabytes(inWorkers.reduce((rest, size) => rest - size, bytes)),
    largestWorker: megabytes(Math.max(...inWorkers)),
    started: window.workers.length,
    uncollected: window.workers.filter((worker) => worker.deref()).length,
  };
}

test("many changes while playing leave no blank plot, no stale frame and no garbage", async ({
  page,
  lab,
}) => {
  test.setTimeout(test.info().timeout * ROUNDS);
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.addInitScript(watchWorkers);
  // Only an isolated page may measure its memory, which then includes that of its workers.
  const { address, stop } = await serveFolder("dist/page", {
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Embedder-Policy": "require-corp",
  });
  async function pictureAtRest() {
    await page.goto(address + AT_REST);
    await expect(lab.status).toHaveText("Paused");
    await lab.expectNumbersOf(AT_REST.replace("t=", "endTime="));
    // The canvas paints the axes too until Plotly has drawn them.
    await page.locator(".viewport g.ytick").first().waitFor();
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    return page.locator(".viewport canvas").evaluate((canvas) => canvas.toDataURL());
  }
  try {
    const before = await pictureAtRest();
    const memory = [];
    for (let round = 0; round < ROUNDS; round++) {
      const waits = fc.constantFrom(0, 10, 50, 150, 300);
      const changes = fc.sample(fc.noBias(fc.tuple(fc.constantFrom(...SCENES), waits, fc.boolean())), {
        seed: SEED + round,
        numRuns: CHANGES,
      });
      const { faults, pictures, newest } = await page.evaluate(churn, [changes, 1 + round * CHANGES]);
      expect(faults).toEqual([]);
      expect(pictures).toBeGreaterThan(0);
      expect(newest).toBeGreaterThan(round * CHANGES);
      expect((await pictureAtRest()) === before, "the same link gives the same picture").toBe(true);
      if (isThorough) memory.push(await page.evaluate(measureMemory));
    }
    if (!isThorough) return;
    console.table(memory);
    // The first rounds load and compile every view.
    for (const part of ["page", "largestWorker"]) {
      const sizes = memory.map((round) => round[part]);
      expect(Math.min(...sizes.slice(-3)), part).toBeLessThan(1.1 * Math.max(...sizes.slice(2, 5)));
    }
    // A worker is terminated whenever a change interrupts it. Those of the last round may not have been collected yet.
    expect(memory.at(-1).uncollected).toBeLessThanOrEqual(8 + memory.at(-1).started - memory.at(-2).started);
  } finally {
    stop();
  }
});
