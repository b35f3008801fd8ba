import AxeBuilder from "@axe-core/playwright";
import released from "../fixtures/released-lesson-links.json" with { type: "json" };
import { expect, test } from "./lab.ts";

const textOf = (page) => page.getByRole("region", { name: "Lesson" });
const figureOf = (page) => page.getByRole("region", { name: "Figure" });
const PHONE = { width: 390, height: 844 };

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page })
    .include(".article, .lessons")
    .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"])
    .analyze();
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
}

test("a prediction starts the run, and its answer follows the run", async ({ page, lab }) => {
  await lab.stopClock();
  await page.goto(released["numerical-diffusion"][0]);
  await expect(lab.status).toHaveText("Paused");
  await expect(lab.table).toBeHidden();
  await expect(textOf(page).locator(".katex").first()).toBeVisible();
  await expect(textOf(page)).not.toContainText(/[$]|:::/);
  await lab.button("0.90").click();
  await expect(lab.status).toHaveText("Playing");
  await expect(page.getByText("Not quite.")).toBeHidden();
  await lab.button("Skip to the end").click();
  await expect(page.getByText("Not quite.")).toBeInViewport();
  await expect(lab.button("The answer: 0.66")).toBeVisible();
  const readings = page.getByRole("group", { name: "Metric values" });
  await expect(readings).toHaveText(/^MaxUpwind0\.66\d\d$/);
  await expect(readings).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);

  await lab.button("Open in the lab").click();
  await expect.poll(async () => (await lab.column("Max"))[0]).toBeCloseTo(0.66, 2);
  await lab.type("Courant number value", "1");
  await page.getByRole("button", { name: "Back to the lesson" }).click();
  await expect(page).toHaveURL(/courant=0.5&.*step=1&metric=max&t=0&/);
  await lab.button("Reset section").click();
  await expect(page.getByText("Not quite.")).toBeHidden();
});

test("a challenge keeps to its own grid, and stays solved", async ({ page, lab }) => {
  // On 250 cells the plot has the peak that is asked for.
  await page.goto(released["numerical-diffusion"].at(-1).replace("&lesson", "&cells=250&lesson"));
  const score = page.getByRole("group", { name: "Score" });
  await expect(score).toContainText(/Not yet.*0\.7060/);
  await lab.type("Courant number value", "0.8");
  await expect(score).toContainText("Solved by Upwind");
  await lab.button("Lessons").click();
  await page.reload();
  await expect(page.getByRole("link", { name: "Challenge solved" })).toHaveCount(1);
});

for (const size of [{ width: 1366, height: 768 }, PHONE]) {
  test(`at a width of ${size.width}, a challenge shows its task, editor, plot and score together`, async ({
    page,
  }) => {
    await page.setViewportSize(size);
    await page.goto(released.tvd.at(-1));
    const [formula, score] = [
      page.getByRole("textbox", { name: "Limiter psi" }),
      page.getByRole("group", { name: "Score" }),
    ];
    await formula.fill("clamp(3r, 0, 2)");
    await expect(score).toContainText("Solved by");
    await score.evaluate((element) => element.scrollIntoView({ block: "nearest" }));
    const task = textOf(page).locator(".markdown").first();
    for (const part of [task, formula, score, figureOf(page).locator(".viewport-plot")])
      await expect(part).toBeInViewport({ ratio: 0.99 });
    if (size === PHONE) {
      const { y, height } = await figureOf(page).boundingBox();
      expect((await task.boundingBox()).y).toBeGreaterThanOrEqual(y + height);
    }
  });
}

test("on a phone the diagram stays in view while the text scrolls", async ({ page, lab }) => {
  await page.setViewportSize(PHONE);
  await page.goto(released.tvd[1]);
  await lab.button("Next section").scrollIntoViewIfNeeded();
  await expect(figureOf(page).locator(".diagram-sheet")).toBeInViewport({ ratio: 1 });
  await expect(lab.button("Play")).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
});

test("a chart is covered until the prediction is made", async ({ page }) => {
  await page.goto(released.dispersion[1]);
  const chart = page.getByRole("group", { name: "Chart" });
  await expect(page.getByText("This figure shows the answer")).toBeVisible();
  await expect(chart).toBeHidden();
  await page.locator(".prediction-choices button").first().click();
  await expect(chart.getByRole("heading", { level: 3 })).toHaveText(["Relative phase speed"]);
  await expect(page.getByRole("img", { name: "The answer:" })).toBeVisible();
});

test("nothing beside a run gives its prediction away", async ({ page, lab }) => {
  await lab.stopClock();
  await page.goto(released["courant-condition"][1]);
  const [verdict, warning] = [/The scheme cannot converge/, /past this scheme's stability limit/].map(
    (text) => figureOf(page).getByText(text),
  );
  for (const hidden of [verdict, warning]) {
    await expect(hidden).toBeAttached();
    await expect(hidden).toBeHidden();
  }
  await lab.button("Far taller").click();
  await lab.button("Skip to the end").click();
  await expect(verdict).toBeVisible();
  await lab.button("Open in the lab").click();
  await expect(page.getByText(/past this scheme's stability limit/)).toBeVisible();
});

test("the first lesson shows no limiter, which it has not defined", async ({ page, lab }) => {
  await page.goto("#problem=step&view=lessons&v=1");
  await page.getByRole("link", { name: "A slope in each cell" }).click();
  await expect(figureOf(page).getByRole("rowheader")).toHaveText(["q", "F out", "new q"]);
  await expect(figureOf(page)).not.toContainText("ψ", { useInnerText: true });
  await lab.button("Open in the lab").click();
  await expect(page.getByRole("rowheader", { name: "ψ" })).toBeVisible();
});

test("a warning leaves the metrics under a globe in view", async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  const setup = "problem=sphere-bell&schemes=ftcs&cells=24,12&endTime=0.1";
  await page.goto(`#${setup}&lesson=uneven-grids&step=5&v=1`);
  const warning = figureOf(page).locator(".notes");
  await expect(warning).toContainText("unstable");
  const readings = page.getByRole("group", { name: "Metric values" });
  await expect(readings).toBeInViewport({ ratio: 1 });
  const { y, height } = await warning.boundingBox();
  expect((await readings.boundingBox()).y).toBeGreaterThanOrEqual(y + height - 1);
});

test("a clicker shows the answer at the end of a run, and moves on", async ({ page, lab }) => {
  await page.goto(released["courant-condition"][0].replace("t=0", "mode=present&t=0.45"));
  await expect(lab.button("The answer: It keeps its shape")).toBeInViewport();
  await expect(lab.button("Forward")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/step=2.*mode=present/);
  await expect(lab.button("Play")).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("PageUp");
  await expect(page).toHaveURL(/step=1.*mode=present/);
});

test("a link to an unknown lesson still shows its setup", async ({ lab }) => {
  await lab.finish("#problem=step&lesson=tdv&v=1");
  await expect(lab.alert).toContainText('no lesson "tdv"');
  await expect(lab.table).toBeVisible();
});

test("one's own lesson survives a reload, and travels as a link and as a file", async ({ page, lab }) => {
  const markup = "<img src=x> $\\href{https://example.org}{a}$";
  await page.goto("#problem=step&schemes=upwind&t=0.2&v=1");
  await lab.button("Share").click();
  await page.getByRole("textbox", { name: "Title" }).fill("Smearing");
  await page.getByRole("textbox", { name: "Note" }).fill(`${markup} and $c^2$`);
  await lab.button("Add to my lesson").click();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(/title=Smearing/);

  await page.goto("#problem=sine&title=Waves&view=lessons&t=0&v=1");
  await page.reload();
  await page.getByRole("radio", { name: "Your own lesson" }).check();
  await lab.button("Add the Lab's setup").click();
  await lab.button("Move up").last().click();
  await lab.button("Remove").first().click();
  await lab.button("Undo").click();
  await page.getByRole("textbox", { name: "Lesson title" }).fill("Week 3");
  await lab.button("Add a question").last().click();
  for (const [name, text] of Object.entries({
    Question: "Why?",
    "Choice 1": "Luck",
    "Choice 2": "Averaging",
  }))
    await page.getByRole("textbox", { name, exact: true }).fill(text);
  await page.getByRole("radio", { name: "Choice 2 is right" }).check();
  await lab.button("Copy lesson link").click();
  const link = await page.getByRole("textbox", { name: "Lesson link" }).inputValue();
  await expectAccessible(page);
  const [file] = await Promise.all([page.waitForEvent("download"), lab.button("Save lesson").click()]);
  expect(file.suggestedFilename()).toBe("week-3.lesson.json");
  await lab.button("Clear").click();

  const panel = textOf(page);
  await page.locator(".own-lesson input[type=file]").setInputFiles(await file.path());
  await expect(panel.getByRole("heading").first()).toHaveText("Waves");
  await page.goto("about:blank");
  await page.goto(link);
  await lab.button("Next section").click();
  await expect(panel).toContainText("<img src=x>");
  await expect(panel.locator(".katex").last()).toBeVisible();
  await expect(panel.locator("img, a")).toHaveCount(0);
  await expect(page).toHaveURL(/t=0.2&/);
  await lab.button("Luck").click();
  await lab.slider("Time").press("End");
  await expect(lab.button("The answer: Averaging")).toBeVisible();
});

test("a draft and solved challenges that version 0.1.0 stored open whole", async ({ page, lab }) => {
  const question = { ask: "Where is it?", choices: ["$x = 0$", "$x = 1$"], answer: 1, because: "It moved." };
  const steps = [
    { setup: { problem: "step", title: "Fronts", note: "Watch it." }, view: { t: 0.2 }, question },
  ];
  await page.addInitScript(
    (lesson) => {
      localStorage.setItem("advection-lab:lesson", JSON.stringify(lesson));
      localStorage.setItem("advection-lab:solved", '["tvd","courant-condition"]');
    },
    { version: 1, title: "Week 1", steps },
  );
  await page.goto("#problem=step&view=lessons&v=1");
  await expect(page.getByRole("link", { name: "Challenge solved" })).toHaveCount(2);
  await page.getByRole("radio", { name: "Your own lesson" }).check();
  await lab.button("Start").click();
  await expect(textOf(page)).toContainText(/Fronts.*Watch it.*Where is it/);
  await expect(page).toHaveURL(/t=0.2&/);
  await expectAccessible(page);
  await lab.button("x = 1").click();
  await lab.slider("Time").press("End");
  await expect(textOf(page)).toContainText("Right. It moved.");
});

test("a new section does not inherit the caption of the last", async ({ page, lab }) => {
  const titles = page.getByRole("textbox", { name: "Title", exact: true });
  await lab.finish("#problem=step&schemes=upwind&v=1");
  await lab.button("Share").click();
  await titles.fill("Smearing");
  await lab.button("Add to my lesson").click();
  await lab.button("Close").click();
  await lab.chooseProblem("Sine wave");
  await lab.button("Share").click();
  await expect(titles).toHaveValue("");
  await lab.button("Add to my lesson").click();
  await lab.button("Close").click();

  await lab.button("Lessons").click();
  await lab.button("Show in the Lab").first().click();
  await lab.button("Lessons").click();
  await lab.button("Add the Lab's setup").click();
  await expect
    .poll(() => titles.evaluateAll((fields) => fields.map(({ value }) => value)))
    .toEqual(["Smearing", "", ""]);
});

test("double dollar signs set an equation on a line of its own", async ({ page, lab }) => {
  await lab.finish(
    `#problem=step&note=${encodeURIComponent("Solve $$ q_t + u q_x = 0. $$ with $u = 1$")}&v=1`,
  );
  await expect(page.locator(".caption .katex-display")).toHaveCount(1);
  await expect(page.locator(".caption")).not.toContainText("$");
});
