import { readFile } from "node:fs/promises";
import { expectAccessible } from "./axe.ts";
import { expect, test } from "./lab.ts";

const linkTo = (rest) => `#problem=step&courant=0.5&workbench=0&diagram=mechanism&${rest}&v=1`;
const rowOf = (page, name) =>
  page
    .getByRole("table", { name: "One step, cell by cell" })
    .getByRole("row")
    .filter({ has: page.getByRole("rowheader", { name, exact: true }) })
    .getByRole("cell");
const phaseOf = (page, name) => page.getByRole("radio", { name, exact: true });

test("a cell is dragged, and its values and phase travel in the link and export", async ({ page, lab }) => {
  await lab.finish(linkTo("schemes=lax-wendroff&cellValues=0,0,1,1"));
  // At c = 1/2 Lax-Wendroff's weights are 3/8, 3/4 and -1/8.
  await expect(rowOf(page, "new q")).toHaveText(["0.375", "−0.125", "0.625", "1.125"]);
  await phaseOf(page, "Average").check();
  await expect(page.getByText("A red average lies outside")).toBeVisible();
  await expectAccessible(page, ".mechanism");

  const [low, high] = [await lab.slider("Cell 0").boundingBox(), await lab.slider("Cell 2").boundingBox()];
  await page.mouse.move(low.x + 9, low.y + 9);
  await page.mouse.down();
  await page.mouse.move(low.x + 9, high.y + 9, { steps: 3 });
  await page.mouse.up();
  await expect(rowOf(page, "q")).toHaveText(["1", "0", "1", "1"]);
  const link = await lab.copyLink();
  expect(link).toContain("cellValues=1,0,1,1");
  await page.goto("about:blank");
  await lab.finish(link);
  await expect(phaseOf(page, "Average")).toBeChecked();
  await expect(rowOf(page, "new q")).toHaveText(["1.125", "0.25", "0.625", "1"]);

  await lab.button("Export").click();
  await page
    .getByRole("combobox", { name: "Figure" })
    .selectOption({ label: "One step of Lax-Wendroff: average" });
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: /SVG/ }).click(),
  ]);
  expect(await readFile(await download.path(), "utf8")).toContain("New extremum");
});

test("another step starts from the new averages, with the flow to the left, and is animated to its end", async ({
  page,
  lab,
}) => {
  await lab.finish(linkTo("schemes=upwind&velocity=-1&cellValues=0,0,1,0"));
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await lab.button("Take another step").click();
  await expect(rowOf(page, "q")).toHaveText(["0", "0.5", "0.5", "0"]);
  await expect(lab.button("Animate")).toBeVisible({ timeout: 30_000 });
  await expect(phaseOf(page, "Average")).toBeChecked();
  await lab.button("Reset the cells").click();
  await expect(rowOf(page, "q")).toHaveCount(8);
});

test("under reduced motion a phase is drawn at once", async ({ page, lab }) => {
  const picture = () => page.locator(".mechanism canvas").evaluate((canvas) => canvas.toDataURL());
  await lab.finish(linkTo("schemes=mc&phase=shift"));
  await expect(lab.slider("Cell 0")).toBeVisible();
  // The canvas paints the axes too until Plotly has drawn them.
  await page.locator(".mechanism g.ytick").first().waitFor();
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  const shifted = await picture();
  await phaseOf(page, "Start").check();
  expect(await picture()).not.toBe(shifted);
  await phaseOf(page, "Shift").check();
  expect(await picture()).toBe(shifted);
});

test("a scheme whose step has another form is not drawn, and the page says why", async ({ page, lab }) => {
  await lab.finish(linkTo("schemes=weno5"));
  await expect(page.getByRole("group", { name: "Mechanism" })).toContainText("method of lines");
  await expect(lab.slider("Cell 0")).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("a finger drags a cell", async ({ page, lab, context }) => {
    await lab.finish(linkTo("schemes=mc&cellValues=0,0,1,1"));
    await lab.slider("Cell 2").evaluate((handle) => handle.scrollIntoView({ block: "center" }));
    const [from, to] = [await lab.slider("Cell 2").boundingBox(), await lab.slider("Cell 0").boundingBox()];
    const session = await context.newCDPSession(page);
    const touch = (type, ...ys) =>
      session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: ys.map((y) => ({ x: from.x + 20, y: y + 18 })),
      });
    await touch("touchStart", from.y);
    await touch("touchMove", to.y);
    await touch("touchEnd");
    await expect(rowOf(page, "q")).toHaveText(["0", "0", "0", "1"]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
