import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { articleOfLesson, editableSectionsOf } from "../../src/lessons/article.ts";
import { lessons } from "../../src/lessons/catalogue.ts";
import { scoreOf } from "../../src/lessons/challenge-score.ts";
import { fingerprintOf, handInLink, readHandIn } from "../../src/lessons/hand-in.ts";
import { blocksOf } from "../../src/lessons/lesson-text.ts";
import { marksOf, marksTable, tasksOf, totalOf, whyUnmarkable } from "../../src/lessons/marks.ts";
import { isNear } from "../../src/lessons/tasks.ts";
import { checkLesson, packLesson } from "../../src/lessons/user-lesson.ts";
import { tableCsv } from "../../src/run/csv.ts";
import { unpack } from "../../src/setup/link-unpacking.ts";
import { standaloneSpec } from "../../src/setup/parameters.ts";
import sample from "../fixtures/homework.lesson.json";

const lesson = checkLesson(sample);
const tasks = tasksOf(lesson);
const fingerprint = fingerprintOf(lesson);
const handInOf = (answers, student = "A") => ({
  version: 1,
  student,
  lesson: "Week 3",
  fingerprint,
  answers,
});
const withSection = (k, patch) => ({
  ...sample,
  steps: sample.steps.with(k, { ...sample.steps[k], ...patch }),
});

function score(rules, { scheme, courant }) {
  try {
    return { value: scoreOf(rules, scheme, courant) };
  } catch (error) {
    return { refusal: error.validationError.problem };
  }
}

const marksFor = (...answers) => marksOf(handInOf(answers), tasks, score);

describe("marks", () => {
  test("right answers earn one each", () => {
    // K = (1/2)(1)(0.01)(1/2), superbee is sharper than minmod, and upwind is exact at c = 1.
    const marks = marksFor(
      { section: 1, choice: 1, numbers: [0.00255] },
      { section: 2, scheme: { psi: "max(0, min(1, 2r), min(2, r))" } },
      { section: 3, scheme: "upwind", courant: 1 },
    );
    expect(tasks.map(({ name }) => name)).toEqual(["1a", "1b", "2", "3"]);
    expect(totalOf(marks)).toBe(4);
  });

  test("wrong, missing and ineligible answers earn none", () => {
    const marks = marksFor({ section: 1, choice: 0, numbers: [0.00256] }, { section: 2, scheme: "superbee" });
    expect(marks).toMatchObject([
      { given: "Upwind", isRight: false },
      { given: 0.00256, isRight: false },
      { isRight: false, remark: expect.stringContaining("typed limiter") },
      { isRight: false },
    ]);
  });

  test("there is no total until each challenge is scored", () => {
    expect(
      totalOf(marksOf(handInOf([{ section: 2, scheme: "mc" }]), tasks, () => undefined)),
    ).toBeUndefined();
  });

  test("a free Courant number does not shorten a run of so many steps", () => {
    const rules = { ...lesson.steps[2], isCourantFree: true, goals: [{ of: "steps", below: 1 }] };
    expect(scoreOf(rules, "upwind", 0.25)[0].value).toBe(180);
    for (const courant of [1e-6, 0, -1])
      expect(() => scoreOf(rules, "upwind", courant)).toThrow("0.01 or more");
  });

  test("a solution may use the setup's parameters", () => {
    const setup = { problem: "step", parameters: { k: 2 } };
    const rules = { setup, goals: [{ of: "l1", below: 1 }] };
    expect(scoreOf(rules, standaloneSpec({ psi: "clamp(r, 0, k)" }, setup))).toEqual(
      scoreOf(rules, { psi: "clamp(r, 0, 2)" }),
    );
  });

  test("both ends of a tolerance are right, and the next decimal beyond is not", () => {
    fc.assert(
      fc.property(fc.integer({ min: -1e6, max: 1e6 }), fc.nat(1000), (answer, tolerance) => {
        const question = { answer: answer / 1000, tolerance: tolerance / 1000 };
        const offsets = [-tolerance - 1, -tolerance, tolerance, tolerance + 1];
        expect(offsets.map((offset) => isNear(question, (answer + offset) / 1000))).toEqual([
          false,
          true,
          true,
          false,
        ]);
      }),
      { seed: 1 },
    );
    expect(isNear({ answer: -200, tolerance: 1, isPercent: true }, -198)).toBe(true);
  });

  test("students' text stays text in a spreadsheet", () => {
    const marks = marksFor({ section: 1, numbers: [-1] }, { section: 2, scheme: { psi: "-r" } });
    const rows = marksTable(
      tasks,
      [{ name: "@a", student: '=1+1,"x"', marks }],
      [{ name: "+b", problem: "cut" }],
    );
    const [header, row, skipped] = Papa.parse(tableCsv(rows), { skipEmptyLines: true }).data;
    expect(row.slice(0, 10)).toEqual([`'=1+1,"x"`, "'@a", "0", "4", "0", "", "0", "-1", "0", "'-r"]);
    expect([skipped[1], skipped.at(-1), skipped.length]).toEqual(["'+b", "Skipped: cut", header.length]);
  });
});

describe("a hand-in", () => {
  const handIn = handInOf([{ section: 1, choice: 1, numbers: [null] }], "波 & #1");

  test("comes back from its file and from its link", () => {
    expect(readHandIn("a", new TextEncoder().encode(JSON.stringify(handIn)))).toEqual(handIn);
    expect(readHandIn("a", `https://lab.example/${handInLink(handIn)}`)).toEqual(handIn);
  });

  test("keeps the fingerprint that it was released with", () => {
    expect(fingerprint).toBe("736b9fb3b3c191db");
    expect(fingerprintOf(checkLesson(unpack(packLesson(lesson))))).toBe(fingerprint);
  });

  test("still fits when the prose or a right answer is corrected, but not when the question changes", () => {
    const { question } = sample.steps[0];
    const whyNot = (patch) => {
      const changed = checkLesson(withSection(0, patch));
      return whyUnmarkable(handIn, changed, fingerprintOf(changed));
    };
    expect(whyNot({ text: "New", question: { ...question, answer: 0 } })).toBeUndefined();
    expect(whyNot({ question: { ...question, choices: question.choices.toReversed() } })).toContain(
      "other questions",
    );
    expect(whyNot({ setup: { problem: "sine" } })).toContain("other questions");
  });

  test.each([
    { section: 4 },
    { section: 1, choice: 2 },
    { section: 1, scheme: "mc" },
    { section: 2, numbers: [1] },
  ])("that answers what is not asked is not marked: %j", (answers) =>
    expect(whyUnmarkable(handInOf([answers]), lesson, fingerprint)).toContain("does not ask"),
  );

  test.each([
    ["", "nothing in it"],
    ["%PDF-1.7", "not a hand-in"],
    [JSON.stringify(sample), "not a hand-in"],
    [JSON.stringify(handIn).slice(0, -9), "not valid JSON"],
    [JSON.stringify({ mark: 4, ...handIn, version: 2 }), "newer Advection Lab"],
    [JSON.stringify({ ...handIn, mark: 4 }), 'no field "mark"'],
    [JSON.stringify(handInOf([{ section: 1 }, { section: 1 }])), "answered twice"],
    [JSON.stringify(handInOf([{ section: 1, numbers: ["1"] }])), "answers[0].numbers"],
    [JSON.stringify(handIn).replace('"choice"', '"choice":0,"choice"'), "given twice"],
    [`https://lab.example/${handInLink(handIn).slice(0, -30)}`, "cut short"],
  ])("that is damaged is refused with its cause: %#", (text, message) => {
    expect(() => readHandIn("a.json", text)).toThrow(message);
  });
});

test.each([
  [{ text: "a".repeat(20_001) }, "up to 20,000 characters"],
  [{ controls: ["speed"] }, "steps[1].controls"],
  [{ numericQuestions: [{ ask: "", answer: 1 }] }, 'numericQuestions[0]: it has no "tolerance"'],
  [{ numericQuestions: [{ ask: "", answer: 1, tolerance: -1 }] }, "0 or more"],
  [{ challenge: { goals: [] } }, "1 to 6 goals"],
  [{ challenge: { goals: [{ name: "", of: "l1" }] } }, "every scheme would meet it"],
  [{ challenge: { goals: [{ name: "", of: "l1", above: 2, below: 1 }] } }, "nothing is above 2 and below 1"],
  [{ challenge: { goals: [{ name: "", of: "l1", rival: "superbe" }] } }, 'Did you mean "superbee"?'],
  [{ challenge: { goals: [{ name: "", of: "l1", below: 1 }], only: "limiter" } }, "challenge.only"],
])("a bad task is refused with its cause: %#", (patch, message) => {
  expect(() => checkLesson(withSection(1, patch))).toThrow(message);
});

test.each(lessons)("$title can be copied whole into one's own lesson", (original) => {
  const { steps } = checkLesson({ steps: editableSectionsOf(articleOfLesson(original)) });
  original.sections.forEach(({ text, afterAnswer }, k) => {
    expect(steps[k].text).toContain(text);
    expect(steps[k].text).toContain(afterAnswer);
  });
  expect(steps[original.sections.length].challenge.goals).toEqual(original.challenge.goals);
});

test("a fold runs to its closing line, or to the end, and code holds none", () => {
  expect(blocksOf("a\n::: One\nb\n:::\n```\n::: c\n```\n:::\n::: Two\nd")).toEqual([
    { text: "a\n" },
    { title: "One", text: "b\n" },
    { text: "```\n::: c\n```\n:::\n" },
    { title: "Two", text: "d\n" },
  ]);
});
