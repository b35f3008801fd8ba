import { expect, expectUnhandled, test } from "./lab.ts";

const STEP = "#problem=step&schemes=upwind,lax-wendroff,superbee&v=1";
const picture = (page) =>
  page
    .locator(".viewport canvas")
    .first()
    .evaluate((canvas) => canvas.toDataURL());

test("a link plays in a worker, and ends on the command line's numbers", async ({ page, lab }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await lab.stopClock();
  await page.goto(STEP);
  await expect(lab.button("Pause")).toBeVisible();
  // Until Plotly has drawn the axes they are on the canvas, which then changes with no step taken.
  await expect(page.locator(".viewport g.ytick").first()).toBeVisible();
  const early = await picture(page);
  await expect.poll(() => lab.advance(50).then(() => lab.slider("Time").inputValue())).not.toBe("0");
  await expect.poll(() => picture(page)).not.toBe(early);
  await expect(lab.status).toHaveText("Playing");
  expect(page.workers().length).toBeGreaterThan(0);
  await page.getByRole("combobox", { name: "Speed" }).selectOption("8");
  await expect
    .poll(() => lab.advance(250).then(() => lab.status.innerText()), { intervals: [0] })
    .toBe("Finished");
  await lab.expectNumbersOf(STEP);
});

test("stepping and scrubbing go both ways, and a change keeps the time", async ({ page, lab }) => {
  await lab.finish(STEP);
  await lab.slider("Time").fill("40");
  await lab.expectNumbersOf(STEP.replace("&v", "&steps=40&v"));
  await lab.button("Step back").click();
  await lab.expectNumbersOf(STEP.replace("&v", "&steps=39&v"));
  await lab.button("Step forward").click();
  await lab.slider("Courant number").fill("0.8");
  await lab.expectNumbersOf(STEP.replace("&v", "&courant=0.8&endTime=0.2&v"));
  await expect(page.getByText("step 25 of 57")).toBeVisible();
  await page.getByRole("combobox", { name: "Speed" }).selectOption("8");
  await lab.button("Play").click();
  await expect(lab.status).toHaveText("Finished");
});

test("a blow-up is marked with its step and limit, and the stable curve keeps its scale", async ({
  page,
  lab,
}) => {
  await lab.finish("#problem=step&schemes=lax-wendroff,beam-warming&courant=1.5&v=1");
  await expect(lab.table.getByRole("row", { name: /Lax-Wendroff/ })).toContainText("diverged");
  await expect(page.getByText(/Diverged at step 14.*stability limit of 1\./)).toBeVisible();
  await expect(lab.alert).toHaveCount(0);
  await expect(page.locator(".viewport g.ytick").last()).toHaveText(/^1(\.2)?$/);
});

test("a long link opens paused with an estimate, and a change cancels its work", async ({ page, lab }) => {
  await page.goto("#problem=sine&schemes=ultimate-central-8&cells=1000000&v=1");
  await expect(page.getByText(/estimate is about \d+ (minute|hour|day)/)).toBeVisible();
  await expect(lab.status).toHaveText("Paused");
  await lab.button("Go to end").click();
  await expect(lab.status).toHaveText("Computing");
  await lab.type("Number of cells", "50");
  await expect(lab.status).toHaveText("Finished");
  await lab.expectNumbersOf("#problem=sine&schemes=ultimate-central-8&cells=50&v=1");
});

test("a worker that is stuck on old work is stopped", async ({ page, lab }) => {
  await lab.finish(STEP);
  const [worker] = page.workers();
  await worker.evaluate(() =>
    addEventListener("message", () => {
      for (;;);
    }),
  );
  await lab.slider("Courant number").fill("0.7");
  await lab.slider("Courant number").fill("0.9");
  await lab.expectNumbersOf(STEP.replace("&v", "&courant=0.9&v"));
  await expect(lab.alert).toHaveCount(0);
});

for (const [how, fault] of Object.entries({
  throws: () =>
    void setTimeout(() => {
      throw new Error("a fault");
    }),
  "drops a rejection": () => void setTimeout(() => Promise.reject(new Error("a fault"))),
})) {
  test(`a worker that ${how} is reported at once, and replaced`, async ({ page, lab, unhandled }) => {
    await lab.finish(STEP);
    await page.workers()[0].evaluate(fault);
    await expect(lab.alert).toContainText(/a fault.*It was replaced/);
    await expectUnhandled(unhandled, "a fault");
    await lab.slider("Time").fill("40");
    await lab.expectNumbersOf(STEP.replace("&v", "&steps=40&v"));
  });
}

test("a worker that vanishes is reported and replaced", async ({ page, lab }) => {
  await lab.finish(STEP);
  const [worker] = page.workers();
  await Promise.all([worker.waitForEvent("close"), worker.evaluate(() => void setTimeout(close))]);
  await lab.slider("Time").fill("40");
  await expect(lab.alert).toContainText("It was replaced");
  await lab.expectNumbersOf(STEP.replace("&v", "&steps=40&v"));
});
