import { expectAccessible } from "./axe.ts";
import { expect, test } from "./lab.ts";

test.use({ viewport: { width: 1366, height: 768 } });

const STEP = "#problem=step&schemes=upwind,mc&v=1";
const CONTROLS = "a[href], button, input, select, textarea, summary, [role=button], [role=slider]";

test("the opening page has at most 50 controls in view, with its equation and all its errors", async ({
  page,
  lab,
}) => {
  await lab.finish("#");
  await expect(page.getByRole("group", { name: "Equation" })).toContainText("∂q/∂t + u ∂q/∂x = 0; u = 1");
  await expect(page.getByRole("img", { name: "to the right" })).toBeVisible();
  for (const name of [
    "Share",
    "Add scheme",
    "Workbench",
    "Zoom in",
    "Exact",
    "Left boundary: Inflow q = 1 at x = 0",
    "Right boundary: Outflow at x = 1.6",
  ])
    await expect(lab.button(name)).toBeVisible();
  await expect(page.locator(".viewport-tools input, .viewport-tools select").first()).toBeAttached();
  await expect(lab.table.getByRole("columnheader")).toHaveText(["Scheme", "L1", "L∞", "Min", "Max"]);
  await expect(lab.table).toBeInViewport({ ratio: 0.99 });
  const inView = await page
    .locator(CONTROLS)
    .evaluateAll((controls) =>
      controls
        .filter((control) => control.checkVisibility() && control.getBoundingClientRect().top < innerHeight)
        .map((control) => control.ariaLabel ?? control.textContent),
    );
  expect(inView.length, inView.join("; ")).toBeLessThanOrEqual(50);
});

test("all metrics travel in the link", async ({ page, lab }) => {
  await lab.finish(STEP);
  await lab.button("All metrics").press("Enter");
  const link = await lab.copyLink();
  await page.goto("about:blank");
  await lab.finish(link);
  await expect(lab.table.getByRole("columnheader", { name: "Waviness" })).toBeVisible();
});

test("a term is added by keyboard, and axe finds no fault in the editors or the gallery", async ({
  page,
  lab,
}) => {
  await lab.finish(STEP);
  await lab.button("Add a term").press("Enter");
  await page.getByRole("dialog").getByRole("button", { name: "Diffusion" }).press("Enter");
  await expect(page.getByRole("textbox", { name: "Diffusivity" })).toBeFocused();
  await page.keyboard.type("0.001");
  await expectAccessible(page, ".term-editor");
  await page.keyboard.press("Escape");
  await expect(lab.button("Add a term")).toBeFocused();
  await expect(page).toHaveURL(/diffusivity=0\.001&/);
  await expectAccessible(page, ".lab");
  await lab.button("All problems").press("Enter");
  await expectAccessible(page, ".gallery");
});

test("a lecturer changes the problem, the schemes, the cells and a parameter while presenting", async ({
  page,
  lab,
}) => {
  await lab.finish(STEP.replace("&v", "&parameters.k=2&mode=present&v"));
  await lab.chooseProblem("Sine wave");
  await lab.button("Schemes").click();
  await lab.button("Remove Upwind").press("Enter");
  await page.mouse.click(300, 400);
  await lab.type("Number of cells", "40");
  await lab.type("Value of k", "3");
  for (const part of [/problem=sine&schemes=mc&/, /cells=40/, /parameters\.k=3/, /mode=present/])
    await expect(page).toHaveURL(part);
});

test("an embedded lab has its parameters' sliders", async ({ page, lab }) => {
  await lab.finish("#problem=custom&velocity.x=k&parameters.k=1&mode=embed&v=1");
  await lab.type("Value of k", "-1");
  await expect(page.getByRole("img", { name: "to the left" })).toBeVisible();
});

test("a chart that runs the problem has its equation and boundaries, to edit", async ({ page, lab }) => {
  await page.goto(STEP.replace("&v", "&view=analyse&chart=parts&v"));
  await lab.setBoundary("Left", "Periodic");
  await expect(page).toHaveURL(/boundary=periodic&.*view=analyse/);
});

test("the canvas paints the axes until Plotly has loaded", async ({ page, lab }) => {
  let release;
  const released = new Promise((resume) => (release = resume));
  await page.route(/plotly-cartesian/, async (route) => route.continue(await released));
  await lab.finish(STEP);
  const coloursInMargin = () =>
    page.locator(".viewport canvas").evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, 50, canvas.height);
      return new Set(new Uint32Array(data.buffer)).size;
    });
  expect(await coloursInMargin()).toBeGreaterThan(1);
  release();
  await expect(page.locator(".viewport g.ytick").first()).toBeVisible();
  await expect.poll(coloursInMargin).toBe(1);
});
