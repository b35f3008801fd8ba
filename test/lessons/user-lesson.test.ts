import { expect, test } from "vitest";
import { fromLink, run, toLink } from "../../src/index.ts";
import { checkLesson, isLesson, userLessonPagesOf, packLesson } from "../../src/lessons/user-lesson.ts";
import { piecesOf } from "../../src/lessons/inline-math.ts";
import { readLink } from "../../src/setup/link.ts";
import { writeLink } from "../../src/setup/link-writing.ts";
import { unpack } from "../../src/setup/link-unpacking.ts";

const setup = { version: 1, problem: "step", schemes: ["upwind"] };
const question = { ask: "Which?", choices: ["This", "That"], answer: 1, because: "Since $c ≤ 1$." };
const lesson = {
  version: 1,
  title: "Week 3",
  steps: [
    { setup: { ...setup, title: "<b>One</b>", note: "Is $c ≤ 1$?\nWhy?" }, view: { t: 0.2 } },
    { setup, view: { view: "analyse", chart: "waves" }, question },
  ],
};

test.each(["12", "true", '"a"', "a & b = c + d #1 100%", "two\nlines", "波 🌊", "&v=1"])(
  "the title and note %j come back from a link, and change no number",
  async (text) => {
    const titled = { ...setup, title: text, note: text };
    expect(fromLink(toLink(titled))).toEqual(titled);
    const [plain, captioned] = await Promise.all([run(setup), run(titled)]);
    expect(captioned.runs[0].field).toEqual(plain.runs[0].field);
    expect(captioned.setup).toMatchObject({ title: text, note: text });
  },
);

test("the link to any step holds the whole lesson", () => {
  const links = userLessonPagesOf(lesson, packLesson(lesson)).map(writeLink).map(readLink);
  expect(links.map(({ view }) => [view.step, view.t])).toEqual([
    [1, 0.2],
    [2, 0],
  ]);
  for (const { view } of links) expect(checkLesson(unpack(view.chain))).toEqual(lesson);
});

test("a setup with a number of steps is no lesson", () => {
  expect([lesson, { ...setup, steps: 3 }, { ...setup, steps: [3] }, [], null].map(isLesson)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});

test("a section cannot hold another lesson, or choose the mode", () => {
  const view = { lesson: "tvd", step: 2, mode: "embed", view: "lessons", draw: "cells" };
  expect(checkLesson({ steps: [{ setup, view }] }).steps[0].view).toEqual({ draw: "cells" });
});

test.each([
  [{ colour: 1, ...lesson, version: 2 }, "newer Advection Lab"],
  [{ ...lesson, titel: "" }, 'Did you mean "title"?'],
  [{ steps: [] }, "1 to 50 sections"],
  [{ steps: Array(51).fill({ setup }) }, "1 to 50 sections"],
  [{ steps: [setup] }, "steps[0]: a section needs a setup"],
  [
    { steps: [{ setup }, { setup: { ...setup, schemes: ["superbe"] } }] },
    "steps[1].setup.schemes[0]: no scheme",
  ],
  [{ steps: [{ setup: { ...setup, note: "a".repeat(2001) } }] }, "up to 2,000 characters"],
  [{ steps: [{ setup, view: { t: -1 } }] }, "steps[0].view.t"],
  [{ steps: [{ setup, question: { ...question, answer: 2 } }] }, "question.answer: choices count from 0"],
  [{ steps: [{ setup, question: { ...question, choices: ["One"] } }] }, "2 to 6 choices"],
  [{ steps: [{ setup, question: { ask: "Why?", choices: ["A", "B"] } }] }, 'it has no "answer"'],
])("a bad lesson is refused with its cause: %#", (json, message) => {
  expect(() => checkLesson(json)).toThrow(message);
});

test("a link with a section number and no lesson is refused", () => {
  expect(() => readLink("#problem=step&step=10&v=1")).toThrow('Did you mean "steps"?');
});

test("a question that is half written is kept, and needs no reason", () => {
  const draft = { ask: "", choices: ["", ""], answer: 0 };
  expect(checkLesson({ steps: [{ setup, question: draft }] }).steps[0].question).toEqual({
    ...draft,
    because: "",
  });
});

test("punctuation stays with the mathematics before it", () => {
  expect(piecesOf("At $c$, go")).toEqual([
    { text: "At ", isMath: false },
    { text: "c", isMath: true, tail: "," },
    { text: " go", isMath: false },
  ]);
});

test("double dollar signs hold displayed mathematics, which may have spaces and line breaks", () => {
  expect(piecesOf("So $$\n a = b \n$$, and $c$").filter(({ text }) => text)).toEqual([
    { text: "So ", isMath: false },
    { text: "\n a = b \n", isMath: true, isDisplay: true, tail: "," },
    { text: " and ", isMath: false },
    { text: "c", isMath: true, tail: "" },
  ]);
});

test("prices are not mathematics", () => {
  const maths = (text) => piecesOf(text).flatMap((piece) => (piece.isMath ? [piece.text] : []));
  expect(maths("From $5 to $10, or $5-$10")).toEqual([]);
  expect(maths("$c$ and $1 - c$.")).toEqual(["c", "1 - c"]);
});
