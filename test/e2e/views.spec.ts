import { readFileSync } from "node:fs";
import { expectAccessible } from "./axe.ts";
import { expect, test } from "./lab.ts";

const view = (page) => page.getByRole("combobox", { name: "View" });
const headings = (page) => page.locator(".viewport .figure-heading");

/** The rows of one of the page's tables, as Export saves it. */
async function exported(page, lab, name) {
  await lab.button("Export").click();
  const saved = page.waitForEvent("download");
  await lab.button(`${name} as CSV`).click();
  const text = readFileSync(await (await saved).path(), "utf8");
  await expect(page.getByRole("img", { name: /^Preview of/ })).toBeVisible();
  await page.keyboard.press("Escape");
  return text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
}

test("the opening page follows the feature, and a link does so only if it says so", async ({ page, lab }) => {
  await lab.finish("./");
  await expect(lab.button("Follow")).toHaveAttribute("aria-pressed", "true");
  await lab.finish("#problem=step&v=1");
  await expect(lab.button("Follow")).toHaveAttribute("aria-pressed", "false");
  await lab.button("Follow").press("Enter");
  await lab.button("Zoom in").click();
  // The zoom is stored as it is at time 0, when the step is at 0.22.
  await expect(page).toHaveURL(/follow=true&zoom\.x=0\.1575,0\.2825/);
});

test("each map has its error, and any two can be subtracted", async ({ page, lab }) => {
  await lab.finish("#problem=slotted-disk&schemes=upwind,mc,superbee&cells=30,30&follow=true&v=1");
  const errors = await lab.column("L1");
  await expect(page.locator(".figure-result")).toHaveText(
    errors.map((error) => `L1 ${error.toPrecision(4)}`),
  );
  await view(page).selectOption("Overlaid contours");
  await expect(headings(page).first()).toHaveText("All, at the middle level");
  await view(page).selectOption("Difference of two");
  await page.getByRole("combobox", { name: "First scheme" }).selectOption("Superbee");
  await expect(page).toHaveURL(/plot=difference&pair=2,1/);
  const [columns, ...rows] = await exported(page, lab, "Difference");
  expect([columns, rows.length]).toEqual([["x", "y", "Superbee − MC"], 900]);
  const largest = Math.max(...rows.map((row) => Math.abs(row[2])));
  await expect(page.locator(".figure-result").last()).toHaveText(`L∞ ${largest.toPrecision(4)}`);
  await expectAccessible(page, ".viewport");
});

test("a whole run is shown at several times, in x and t, and at a point", async ({ page, lab }) => {
  // At a Courant number of 1, the upwind scheme is exact.
  await lab.finish("#problem=sine&schemes=upwind&cells=20&courant=1&plot=times&v=1");
  await lab.type("Times", "0.5, 7");
  await expect(lab.alert).toContainText("from 0 to 1");
  await lab.type("Times", "0.25, 0.5");
  await expect(page).toHaveURL(/times=0\.25,0\.5/);
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("t = 0.25");

  await view(page).selectOption("x-t diagram");
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("Characteristics");
  await expect(page.locator(".figure-placeholder")).toHaveCount(0);
  expect(await exported(page, lab, "x-t diagram")).toHaveLength(1 + 21 * 20);

  await view(page).selectOption("History at a point");
  await lab.type("x of the point", "0.315");
  await lab.button("Point of the history").press("ArrowRight");
  await expect(headings(page)).toHaveText("History at x = 0.325");
  const rows = (await exported(page, lab, "History at a point")).slice(1, 22);
  for (const [, time, x, q] of rows) expect(+q).toBeCloseTo(Math.sin(2 * Math.PI * (x - time)), 12);
  await expectAccessible(page, ".viewport");
});
