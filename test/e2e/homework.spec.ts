import AxeBuilder from "@axe-core/playwright";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import Papa from "papaparse";
import released from "../fixtures/released-lesson-links.json" with { type: "json" };
import { expect, labOn, test } from "./lab.ts";

const SAMPLE = "test/fixtures/homework.lesson.json";

const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const openTab = (page, name) => page.getByRole("radio", { name }).check();

async function saved(page, button) {
  const [file] = await Promise.all([page.waitForEvent("download"), labOn(page).button(button).click()]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), "utf8") };
}

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa"]).analyze();
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
}

/** Drops files on the page, each given as its name and its text. */
async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((all) => {
    const transfer = new DataTransfer();
    for (const { name, text } of all) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

test("homework is set, solved, handed in and scored", async ({ page, lab, browser }, { outputDir }) => {
  await page.goto("#problem=step&schemes=typed&schemes.0.psi=0&view=lessons&t=0&v=1");
  await openTab(page, "Your own lesson");
  await expect(page.getByText("practice, not examinations")).toBeVisible();
  await lab.button("Add the Lab's setup").click();
  await field(page, "Lesson title").fill("Week 3");
  await field(page, "Text").fill("Make it **sharp**.\n\n::: Why\n$$c \\le 1$$\n:::");
  await expect(page.getByRole("group", { name: "Preview" }).locator(".katex-display")).toBeVisible();
  await lab.button("Add a numeric question").click();
  // At c = 1/2, upwind multiplies a wave of four cells by the root of 1/2.
  await field(page, "Numeric question").fill("What is |G| for four cells?");
  await lab.type("Right answer", "0.7071");
  await lab.type("Tolerance", "1");
  await lab.button("Add a challenge").click();
  await page.getByRole("combobox", { name: "Schemes allowed" }).selectOption("a typed limiter");
  await page.getByRole("combobox", { name: "Condition" }).selectOption("under a rival's");
  await page.getByRole("combobox", { name: "Rival" }).selectOption("Minmod");
  await lab.button("Add a goal").click();
  await page.getByRole("combobox", { name: "Measure" }).last().selectOption("TVD");
  await expect(page.getByRole("group", { name: "Starting score" })).toContainText(/needs under.*TVDyes/);
  await expectAccessible(page);
  await lab.button("Copy lesson link").click();
  const link = await field(page, "Lesson link").inputValue();

  const context = await browser.newContext({ reducedMotion: "reduce", serviceWorkers: "block" });
  const student = await context.newPage();
  const score = student.getByRole("group", { name: "Score" });
  await student.goto(link);
  await expect(student.getByText("You have answered 0 of 2.")).toBeVisible();
  await labOn(student).type("What is |G| for four cells?", "0.69");
  await expect(student.getByText("Not yet.", { exact: true })).toBeVisible();
  await field(student, "Your name").fill("=1+1");
  const careless = await saved(student, "Save hand-in");
  await labOn(student).type("What is |G| for four cells?", "sqrt(1/2)");
  await expect(student.getByText("Right.")).toBeVisible();
  await field(student, "Limiter psi").fill("max(0, min(1, 2r), min(2, r))");
  await expect(score).toContainText("Solved by");
  await expect(student.getByText("You have answered 2 of 2.")).toBeVisible();
  await field(student, "Your name").fill("Student 7");
  await student.goto("about:blank");
  await student.goto(link);
  await expect(score).toContainText("meets 2 of 2 goals");
  await labOn(student).button("Show it").click();
  await expect(score).toContainText("Solved by");
  await expectAccessible(student);
  const good = await saved(student, "Save hand-in");
  expect(good.name).toBe("week-3.student-7.hand-in.json");
  await field(student, "Your name").fill("Student 8");
  await labOn(student).button("Copy hand-in link").click();
  const handInLink = await field(student, "Hand-in link").inputValue();
  await context.close();

  await drop(page, [{ name: "cut.json", text: good.text.slice(0, 90) }, good]);
  await expect(lab.alert).toContainText("cut.json was skipped");
  mkdirSync(`${outputDir}/class/late`, { recursive: true });
  writeFileSync(`${outputDir}/class/late/${careless.name}`, careless.text);
  await page.locator("input[webkitdirectory]").setInputFiles(`${outputDir}/class`);
  await field(page, "Hand-in links").fill(handInLink);
  await lab.button("Add links").click();
  const rows = page.getByRole("table", { name: "Marks" }).locator("tbody tr");
  await expect(rows).toHaveText([/^=1\+100\.69no answer/, /^Student 72.*2 of 2 goals/, /^Student 82/]);
  await expectAccessible(page);
  const { data } = Papa.parse((await saved(page, "Save marks as CSV")).text, { skipEmptyLines: true });
  expect(data.map(([name, , total, outOf]) => [name, total, outOf])).toEqual([
    ["student", "total", "out of"],
    ["'=1+1", "0", "2"],
    ["Student 7", "2", "2"],
    ["Student 8", "2", "2"],
    ["", "", ""],
  ]);

  // A wider tolerance scores the same hand-ins afresh.
  await openTab(page, "Your own lesson");
  await lab.type("Tolerance", "5");
  await openTab(page, "Score hand-ins");
  await expect(rows.first()).toHaveText(/^=1\+110\.69/);
});

test("a hand-in's link waits for the lesson, and is then scored", async ({ page, lab }) => {
  await page.goto("#problem=step&v=1");
  await expect(lab.table).toBeVisible();
  const lesson = { name: "homework.lesson.json", text: readFileSync(SAMPLE, "utf8") };
  await drop(page, [lesson]);
  await lab.button("Section 3").click();
  await field(page, "Your name").fill("Student 9");
  await lab.button("Copy hand-in link").click();
  await page.goto(await field(page, "Hand-in link").inputValue());
  await expect(page.getByRole("note")).toContainText("open the lesson that you set");
  await drop(page, [lesson]);
  await expect(page.getByRole("region", { name: "Lesson" })).toBeVisible();
  await lab.button("Lessons").click();
  await expect(page.getByRole("rowheader")).toHaveText("Student 9");
});

test("a lesson's text loads nothing, and becomes no markup", async ({ page, baseURL }) => {
  const outside = [];
  await page.route(
    (url) => !url.href.startsWith(baseURL),
    (route) => void (outside.push(route.request().url()), route.abort()),
  );
  await page.goto("#problem=step&view=lessons&v=1");
  await openTab(page, "Your own lesson");
  await labOn(page).button("Add the Lab's setup").click();
  const literal = [
    '<img src="https://lab.example/a.png"> <b>bold</b>',
    "![a](https://lab.example/b.png)",
    "From $5 to $10",
  ];
  const more = [
    "[run](javascript:void(0))",
    "$\\includegraphics{https://lab.example/c.png}$",
    ">".repeat(2000),
  ];
  await field(page, "Text").fill([...literal, ...more, "[Notes](https://lab.example/notes)"].join("\n\n"));
  const preview = page.getByRole("group", { name: "Preview" });
  for (const text of literal) await expect(preview).toContainText(text);
  await expect(preview.locator("img, b")).toHaveCount(0);
  await expect(preview.getByRole("link")).toHaveText(["Notes"]);
  expect(outside).toEqual([]);
});

test("a handout has a steady run, an update rule with its stencil, and a globe", async ({ page, lab }) => {
  const update = "q[j] - c (q[j] - q[j-1])";
  const steps = [
    { setup: { problem: "boundary-layer" } },
    {
      setup: { problem: "sine", schemes: [{ update }], cells: [20] },
      view: { workbench: 0, diagram: "stencil" },
      challenge: { only: "update", goals: [{ name: "Error", of: "l1", below: 0.1, on: { cells: [40] } }] },
    },
    { setup: { problem: "sphere-bell", schemes: ["upwind"], cells: [24, 12], endTime: 1 } },
  ];
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto("#problem=step&v=1");
  await expect(lab.table).toBeVisible();
  await drop(page, [{ name: "a.lesson.json", text: JSON.stringify({ version: 1, title: "A", steps }) }]);
  await lab.button("Print a handout").click();
  const handout = page.getByRole("main", { name: "Handout" });
  await expect(handout.getByRole("status")).toHaveText("Ready to print");
  await expect(handout.locator("figure img")).toHaveCount(3);
  await expect(handout.getByRole("img", { name: /^The stencil of/ })).toBeVisible();
  for (const text of [update, "Error (40 cells): under 0.1"]) await expect(handout).toContainText(text);
  // This finds pale text on the white page.
  await expectAccessible(page);
  await lab.button("Close").click();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("a lesson prints with its figures and a code for each, and the page then returns as it was", async ({
  page,
  lab,
}) => {
  await page.goto(released.dispersion[0]);
  await expect(lab.status).toHaveText("Paused");
  const sections = await page.getByRole("navigation", { name: "Sections" }).getByRole("button").count();
  const [address, entries] = [page.url(), await page.evaluate(() => history.length)];
  await lab.button("Print a handout").click();
  const handout = page.getByRole("main", { name: "Handout" });
  await handout.getByRole("checkbox", { name: "With answers" }).check();
  await expect(handout.getByRole("status")).toHaveText("Ready to print", { timeout: 120_000 });
  await expect(handout.getByRole("img", { name: "QR code of the link" })).toHaveCount(sections);
  await expect(handout.locator("figure:has(img, table)")).toHaveCount(sections);
  await expect(handout.locator("details:not([open])")).toHaveCount(0);
  await lab.button("Close").click();
  await expect(lab.status).toHaveText("Paused");
  expect([page.url(), await page.evaluate(() => history.length)]).toEqual([address, entries]);
});
