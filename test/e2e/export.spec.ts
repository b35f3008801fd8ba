import AxeBuilder from "@axe-core/playwright";
import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { run, toLink } from "../../dist/index.js";
import { expect, test } from "./lab.ts";
import { serveFolder } from "./server.js";

const LABEL = "=1+<b>x</b> &lt; &x; %{y}";
const SETUP = {
  problem: "custom",
  cells: [8],
  initial: "sin(2 pi x)",
  steps: 4,
  schemes: ["upwind", { id: "lax-wendroff", label: LABEL }],
};

const linkTo = (setup, view = "") => `#${toLink(setup).split("#")[1].replace(/&v=1$/, `${view}&v=1`)}`;
const rowsOf = (bytes) => Papa.parse(String(bytes), { skipEmptyLines: true }).data;

async function saved(page, name) {
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name, exact: true }).click();
  return readFileSync(await (await download).path());
}

const readSvg = (page, bytes) =>
  page.evaluate((text) => {
    const svg = new DOMParser().parseFromString(text, "image/svg+xml");
    const all = (selector) => [...svg.querySelectorAll(selector)];
    return {
      errors: all("parsererror, b").length,
      texts: all("text").map((element) => element.textContent),
      images: all("image").length,
      upwind: all("path.js-line")
        .filter((path) => path.getAttribute("style").includes("rgb(22, 104, 199)"))
        .map((path) => path.getAttribute("d").split(/[ML]/).length - 1)
        .sort(),
    };
  }, String(bytes));

/** For each frame: its width, its corner's colour, and where the light theme's first colour is. */
const readFrames = (page, bytes, type) =>
  page.evaluate(
    async ([base64, type]) => {
      const data = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      const decoder = new ImageDecoder({ data, type });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const frames = [];
      for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
        const { image } = await decoder.decode({ frameIndex });
        const [width, height] = [image.displayWidth, image.displayHeight];
        const context = new OffscreenCanvas(width, height).getContext("2d");
        context.drawImage(image, 0, 0);
        const pixels = context.getImageData(0, 0, width, height).data;
        let [blue, places] = [0, 0];
        for (let k = 0; k < pixels.length; k += 4)
          if (Math.abs(pixels[k] - 22) + Math.abs(pixels[k + 1] - 104) + Math.abs(pixels[k + 2] - 199) < 40)
            [blue, places] = [blue + 1, places + k];
        frames.push({ width, corner: [...pixels.slice(0, 4)], blue, places });
      }
      return frames;
    },
    [bytes.toString("base64"), type],
  );

test("each kind of file holds the run, and a label stays text", async ({ page, lab }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await lab.finish(linkTo(SETUP));
  await expect
    .poll(async () => {
      await page.mouse.move(600, 300);
      await page.mouse.move(640, 310);
      return page.locator(".hoverlayer").first().textContent();
    })
    .toContain(LABEL);
  const address = page.url();
  const { runs } = await run(SETUP);
  await lab.button("Export").click();

  const [head, ...cells] = rowsOf(await saved(page, "Fields as CSV"));
  expect(head).toEqual(["x", "exact", "Upwind", `'${LABEL}`]);
  runs.forEach(({ field }, k) => expect(cells.map((row) => Number(row[2 + k]))).toEqual([...field]));
  const [names, ...metrics] = rowsOf(await saved(page, "Metrics as CSV"));
  expect(metrics.map((row) => Number(row[names.indexOf("l1")]))).toEqual(
    runs.map(({ metrics }) => metrics.l1),
  );
  expect(rowsOf(await saved(page, "History as CSV"))).toHaveLength(1 + 2 * 5);
  expect(JSON.parse(String(await saved(page, "Setup as JSON")))).toEqual({ version: 1, ...SETUP });

  const svg = await readSvg(page, await saved(page, "Figure as SVG"));
  expect(svg).toMatchObject({ errors: 0, images: 0, upwind: [2, 8, 8] });
  expect(svg.texts).toEqual(expect.arrayContaining(["Upwind", LABEL, "Exact", "x", "q", "error", "0.2"]));
  expect(svg.texts.join("")).toContain("t = 0.25 · step 4 of 4");
  expect(svg.texts.join("")).toContain(address);

  const [png] = await readFrames(page, await saved(page, "Figure as PNG"), "image/png");
  expect(png).toMatchObject({ width: 1920, corner: [255, 255, 255, 255] });
  expect(png.blue).toBeGreaterThan(5000);
  const animation = await readFrames(page, await saved(page, "Run as GIF"), "image/gif");
  expect(new Set(animation.map(({ places }) => places)).size).toBe(5);
  // At the start, the second curve hides the first.
  for (const { blue } of animation.slice(1)) expect(blue).toBeGreaterThan(500);

  const { violations } = await new AxeBuilder({ page })
    .include(".export")
    .withTags(["wcag2a", "wcag2aa", "wcag21aa"])
    .analyze();
  expect(violations).toEqual([]);
  await page.keyboard.press("Escape");
  await expect(lab.status).toHaveText("Finished");
  await expect(page).toHaveURL(address);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("maps have a colour bar, and a cancelled animation leaves the time as it was", async ({ page, lab }) => {
  const title = "At $c_x \\le \\frac{1}{2}$";
  await page.goto(linkTo({ problem: "slotted-disk", cells: [24, 24], schemes: ["upwind"], title }, "&t=1"));
  await expect(lab.status).toHaveText("Paused");
  const address = page.url();
  await expect(page.locator(".caption .katex")).toBeVisible();
  await lab.button("Export").click();
  const svg = await readSvg(page, await saved(page, "Figure as SVG"));
  expect(svg).toMatchObject({ errors: 0, images: 5 });
  expect(svg.texts).toEqual(expect.arrayContaining(["At c_x ≤ 1/2", "Exact", "Upwind", "y", "Overshoot"]));
  expect(svg.texts).not.toContain("diverged");
  // Cancel is pressed from inside the page, at the first frame, so that the animation cannot finish first.
  await page.evaluate(() =>
    new MutationObserver((_, observer) => {
      if (!/Frame \d+ of/.test(document.querySelector(".export").textContent)) return;
      observer.disconnect();
      [...document.querySelectorAll("button")]
        .find((button) => button.textContent.trim() === "Cancel")
        .click();
    }).observe(document.body, { subtree: true, childList: true, characterData: true }),
  );
  await lab.button("Run as GIF").click();
  await expect(page.getByText("Cancelled")).toBeVisible();
  await expect(page).toHaveURL(address);
});

test("a chart of the Analyse view exports with its table", async ({ page, lab }) => {
  await lab.finish(linkTo({ problem: "step", schemes: ["upwind"] }, "&view=analyse"));
  await lab.button("Export").click();
  const { texts } = await readSvg(page, await saved(page, "Figure as SVG"));
  expect(texts).toEqual(
    expect.arrayContaining(["Courant number 0.5", "Amplification factor", "Relative phase speed", "Upwind"]),
  );
  const [names, row] = rowsOf(await saved(page, "Waves of 4 and 8 cells as CSV"));
  // Upwind's amplification factor at Courant 0.5 is cos(pi / wavelength).
  expect(Number(row[names.indexOf("|G| at 4 cells")])).toBeCloseTo(Math.SQRT1_2, 12);
});

test("a study's table has a heading for every column, and says why a row differs", async ({ page, lab }) => {
  await page.goto("#problem=step&view=studies&study=lashley-orders&v=1");
  await expect(lab.status).toHaveText("Finished. Stated claims: 8 of 9 match, 1 differs.");
  await page.getByRole("switch", { name: "Only those that differ" }).check();
  await expect(page.getByRole("rowheader")).toHaveCount(1);
  await lab.button("Export").click();
  const rows = rowsOf(await saved(page, "Published results as CSV"));
  expect(rows.map(({ length }) => length)).toEqual(Array(10).fill(7));
  expect(rows.at(-1).slice(-2)).toEqual(["differs", expect.stringContaining("round-off")]);
});

test("every figure of the Lab exports under a strict content security policy", async ({ page, lab }) => {
  const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data: blob:";
  const { address, stop } = await serveFolder("dist/page", { "Content-Security-Policy": policy });
  await page.addInitScript(() => {
    window.blocked = [];
    addEventListener("securitypolicyviolation", (event) => window.blocked.push(event.violatedDirective));
  });
  try {
    await lab.finish(`${address}#problem=collapse&schemes=mc&cells=20,8&endTime=1&workbench=0&v=1`);
    await expect(page.getByRole("list", { name: "Regions" })).toBeVisible();
    await lab.button("Export").click();
    for (const [index, words] of [
      ["vertical displacement", "Narong (2010)", "Outer and inner fronts"],
      ["MC", "Second order", "ψ"],
      ["MC", "time"],
    ].entries()) {
      await page.getByRole("combobox", { name: "Figure" }).selectOption({ index });
      const svg = await saved(page, "Figure as SVG");
      // Parsing the file inside the page would itself break the policy, so its text is matched here.
      for (const word of words) expect(String(svg)).toContain(`>${word}</text>`);
    }
    expect((await saved(page, "Figure as PNG")).length).toBeGreaterThan(10_000);
    expect(await page.evaluate(() => window.blocked)).toEqual([]);
  } finally {
    stop();
  }
});
