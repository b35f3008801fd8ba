import fc from "fast-check";
import { renderToString } from "katex";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { bind } from "../../src/formula/bind.ts";
import { doubtAbout } from "../../src/formula/doubts.ts";
import { FormulaError } from "../../src/formula/error.ts";
import { valueAt } from "../../src/formula/evaluator.ts";
import { input } from "../../src/formula/graph.ts";
import { parse } from "../../src/formula/parse.ts";
import { updateRuleEquations } from "../../src/formula/rule-tex.ts";
import { toTex } from "../../src/formula/tex.ts";
import { parseUpdateRule } from "../../src/formula/update-rule.ts";
import { fromLink, toLink } from "../../src/index.ts";
import { articleOfUserLesson } from "../../src/lessons/article.ts";
import { scoreOf } from "../../src/lessons/challenge-score.ts";
import { fingerprintOf, handInLink, readHandIn } from "../../src/lessons/hand-in.ts";
import { marksOf, tasksOf, totalOf, whyUnmarkable } from "../../src/lessons/marks.ts";
import { checkLesson, userLessonPagesOf, packLesson } from "../../src/lessons/user-lesson.ts";
import { explained } from "../../src/diagnosis/results.ts";
import { completeRun } from "../../src/run/run-to-end.ts";
import { planRuns } from "../../src/run/plan.ts";
import { readDataFile } from "../../src/setup/data/file.ts";
import { withData, withResampledData } from "../../src/setup/data/into-setup.ts";
import { LAYOUTS } from "../../src/setup/data/reading-options.ts";
import { InputError, unlessRefused } from "../../src/setup/error.ts";
import { readSetupText } from "../../src/setup/file.ts";
import { readLink } from "../../src/setup/link.ts";
import { writeLink } from "../../src/setup/link-writing.ts";
import { pack } from "../../src/setup/link-packing.ts";
import { unpack } from "../../src/setup/link-unpacking.ts";
import { resolve } from "../../src/setup/resolve.ts";
import { asObject } from "../../src/setup/setup.ts";
import { scheduleOfSteps } from "../../src/solver/time/schedule.ts";
import { sheetOf, workbookOf } from "../setup/workbook.ts";
import homework from "../fixtures/homework.lesson.json";
import {
  damaged,
  foreignFormulasIn,
  formulasIn,
  mangled,
  setups,
  updateRules,
  views,
} from "./arbitraries.ts";
import { EFFORT, isThorough, SEED } from "./effort.ts";

/** Every input gives a result or one of our own messages, and enough give each for that to mean something. */
function fuzz(name, runs, inputs, use) {
  test(name, { timeout: 60_000 * EFFORT }, async () => {
    const counts = { results: 0, messages: 0 };
    const attempt = async (value) => {
      try {
        await use(value);
        counts.results++;
      } catch (error) {
        if (!(error instanceof InputError || error instanceof FormulaError)) throw error;
        expect(error.message).toMatch(/^.{10,600}[.?]$/s);
        counts.messages++;
      }
    };
    await fc.assert(fc.asyncProperty(fc.noBias(inputs), attempt), { seed: SEED, numRuns: runs * EFFORT });
    if (isThorough) console.log(name, counts);
    expect(Math.min(counts.results, counts.messages)).toBeGreaterThan((runs * EFFORT) / 20);
  });
}

const FORMULA_PIECES = [
  ..."()[],|^²⁻=;#\n.eπ√é_\\$\u200b\ud800",
  "q[",
  "a=",
  "1e999",
  "__proto__",
  "if",
  "sin^2",
  ..."{}&~!?:%@'½⌊",
  "\\\\",
  "\\frac",
  "\\end{cases}",
  "d-1",
];

const formulas = fc.oneof(formulasIn(["x", "q[1]", "q[-1, 2]"]), foreignFormulasIn(["x", "q[1]"]));

fuzz("formulas", 600, mangled(formulas, FORMULA_PIECES), (text) => {
  const formula = parse(text);
  expect(valueAt(bind(formula, { x: input("x"), q: () => input("x") }), { x: 0.3 })).toBeTypeOf("number");
  renderToString(toTex(formula, "f"), { strict: false });
  doubtAbout(formula);
});

const RULE_PIECES = [
  ...FORMULA_PIECES,
  ..."ijn*ⁿⱼ",
  "^{n+1}",
  "_j",
  "+1/2",
  "new",
  "f(",
  "\\bar ",
  "np.roll(u,1)",
];

fuzz("update rules", 600, mangled(updateRules, RULE_PIECES), (text) => {
  const rule = parseUpdateRule(text);
  expect(
    rule.stencil.filter(({ i, j }) => ![i, j].every((k) => Number.isInteger(k) && Math.abs(k) <= 8)),
  ).toEqual([]);
  for (const equation of updateRuleEquations(rule)) renderToString(equation, { strict: false });
});

/** A link does not tell "mc" from { id: "mc" }, or -0 from 0. */
const plain = (setup) => JSON.parse(JSON.stringify({ ...setup, schemes: setup.schemes?.map(asObject) }));

const FEW_STEPS = 4;

fuzz("setups", 100, setups, async (setup) => {
  expect(plain(fromLink(toLink(setup)))).toEqual(plain(setup));
  const experiment = resolve(setup);
  const plans = planRuns(experiment).map((plan) =>
    plan.schedule.steps > FEW_STEPS
      ? { ...plan, schedule: scheduleOfSteps(plan.schedule.dt, FEW_STEPS) }
      : plan,
  );
  const completed = await Promise.all(plans.map((plan) => completeRun(plan)));
  for (const { status, reason, warnings, field, metrics } of explained(experiment, plans, completed).runs) {
    expect(warnings.join()).not.toMatch(/NaN|undefined/);
    if (status === "diverged") expect(reason).toBeTypeOf("string");
    else
      expect(
        [...field, ...Object.values(metrics)].filter((value) => value !== null && !Number.isFinite(value)),
      ).toEqual([]);
  }
});

const JSON_PIECES = [...'{}[]",:\\-e0\n\0\uFEFF', "'", "//", "/*", "*/", "null", "1e999"];

fuzz(
  "setup files",
  200,
  fc.oneof(
    damaged(setups).map((setup) => JSON.stringify(setup)),
    mangled(
      setups.map((setup) => JSON.stringify(setup)),
      JSON_PIECES,
    ),
  ),
  (text) => {
    planRuns(resolve(readSetupText("file", text).setup));
  },
);

const LINK_PIECES = [
  ...'&=.,%[]{}"0z#+\n',
  "%00",
  "%ff",
  "&z=",
  "&schemes.0.",
  "&velocity.y=",
  "&__proto__=",
  "null",
  "&constructor=",
];
const links = fc.record({ setup: setups, view: views });

fuzz(
  "links",
  150,
  fc.oneof(
    mangled(links.map(writeLink), LINK_PIECES),
    damaged(setups).map((setup) => `#z=${pack(setup)}&v=1`),
  ),
  (text) => {
    const { setup, view } = readLink(text);
    const again = readLink(writeLink({ setup: resolve(setup).given, view }));
    expect([plain(again.setup), again.view]).toEqual([plain(setup), view]);
  },
);

// Each starts as a lesson that can be opened, so that it is the damage that is tested.
const sections = links.filter(({ setup }) => unlessRefused(() => resolve(setup)) !== undefined);
const lessons = fc.record({ title: fc.string(), steps: fc.array(sections, { minLength: 1, maxLength: 2 }) });

fuzz(
  "lessons",
  100,
  fc.oneof(mangled(lessons.map(pack), [..."Az-_=$"]), damaged(lessons).map(pack)),
  (chain) => {
    const lesson = checkLesson(unpack(chain));
    for (const stop of userLessonPagesOf(lesson, packLesson(lesson)))
      expect(checkLesson(unpack(readLink(writeLink(stop)).view.chain))).toEqual(lesson);
  },
);

fuzz("lessons with tasks", 300, fc.oneof(fc.constant(homework), damaged(fc.constant(homework))), (json) => {
  const lesson = checkLesson(json);
  const chain = packLesson(lesson);
  expect(fingerprintOf(checkLesson(unpack(chain)))).toBe(fingerprintOf(lesson));
  expect(articleOfUserLesson(lesson, chain).sections).toHaveLength(lesson.steps.length);
});

const setLesson = checkLesson(homework);
const handIns = fc.record({
  version: fc.constant(1),
  student: fc.string(),
  lesson: fc.string(),
  fingerprint: fc.constant(fingerprintOf(setLesson)),
  answers: fc.tuple(
    fc.record({ section: fc.constant(1), choice: fc.nat(1), numbers: fc.tuple(fc.option(fc.integer())) }),
    fc.record({
      section: fc.constant(3),
      scheme: fc.oneof(
        fc.constant("upwind"),
        setups.map(({ schemes }) => schemes?.[0] ?? "upwind"),
      ),
      courant: fc.constantFrom(-1, 0, 1e-9, 0.5, 1, 3, 1e300),
    }),
  ),
});

fuzz(
  "hand-ins",
  300,
  fc.oneof(
    handIns.map((one) => JSON.stringify(one)),
    mangled(
      handIns.map((one) => JSON.stringify(one)),
      [...'{}[]",:0-e\\'],
    ),
    mangled(handIns.map(handInLink), [..."Az-_=&"]),
    damaged(handIns).map((one) => JSON.stringify(one) ?? ""),
  ),
  (text) => {
    const handIn = readHandIn("hand-in.json", text);
    if (whyUnmarkable(handIn, setLesson, fingerprintOf(setLesson))) return;
    const score = (rules, { scheme, courant }) => ({ value: scoreOf(rules, scheme, courant) });
    expect(totalOf(marksOf(handIn, tasksOf(setLesson), score))).toBeLessThanOrEqual(3);
  },
);

const TABLES = [
  "x,q\n0.125,1\n0.375,2\n0.625,-3e2\n0.875,4\n",
  "x;q\r\n1;0,5\r\n2;1.250,5\r\n3;2\r\n",
  "# a grid\n1 2 3\n4 5.5 6\n7 8 1D-3\n",
  ",0.25,0.75\n0.25,1,2\n0.5,3,4\n0.75,5,6",
  '"x","y","q"\n0,0,1\n1,0,2\n0,1,3\n1,1,4',
  "x\t1\t2\t3\nq\t4\t5\t6",
  "[[1, 2, 3], [4, 5, 6]]",
];
const fixtures = (pattern) =>
  readdirSync("test/fixtures/data")
    .filter((name) => pattern.test(name))
    .map((name) => readFileSync(`test/fixtures/data/${name}`, "latin1"));
const encoded = (texts, ...encodings) =>
  fc.tuple(texts, fc.constantFrom(...encodings)).map(([text, encoding]) => Buffer.from(text, encoding));

const TEXT_PIECES = [
  ...',;\t \n\r"#.-e[]()=µ−\0',
  "NaN",
  "1e308",
  "-1e308",
  "1e-320",
  "sep=;\n",
  "\n\n\n",
  "99999999",
];
const XML_PIECES = [...'<>/"A09', "XFD", "1048576", ' t="s"', ' t="d"', ' s="1"', "&amp;", "<row>"];
const SHEET = sheetOf([
  ["x", "q"],
  [1, 0.5],
  [2, "1,5"],
  [3, -2],
]);

/** Some bytes are overwritten, so that the rest stay where the header says they are. */
const overwritten = (files) =>
  fc
    .tuple(
      fc.constantFrom(...files),
      fc.array(fc.tuple(fc.nat(9999), fc.constantFrom(0, 1, 2, 6, 45, 57, 127, 255)), { maxLength: 3 }),
    )
    .map(([file, edits]) => {
      const bytes = Buffer.from(file, "latin1");
      for (const [place, byte] of edits) bytes[place % bytes.length] = byte;
      return bytes;
    });

const readingOptions = fc.oneof(
  fc.constant({}),
  fc.record(
    {
      layout: fc.constantFrom(...LAYOUTS),
      column: fc.constantFrom("q", "0", "2", "__proto__"),
      decimal: fc.constantFrom("point", "comma"),
      header: fc.boolean(),
      block: fc.constantFrom("1", "2", "last", "all", "-1"),
      sheet: fc.constantFrom("1", "length"),
      resample: fc.boolean(),
    },
    { requiredKeys: [] },
  ),
);

for (const [name, runs, files] of [
  [
    "tables",
    500,
    encoded(mangled(fc.constantFrom(...TABLES), TEXT_PIECES), "utf8", "utf8", "utf16le", "latin1"),
  ],
  [
    "files from other programs",
    600,
    encoded(mangled(fc.constantFrom(...fixtures(/\.(asc|q|dat|cnv|csv|txt)$|field/)), TEXT_PIECES), "utf8"),
  ],
  ["binary files", 600, overwritten(fixtures(/\.(npy|nc|xlsx)$/))],
  ["sheets", 100, mangled(fc.constant(SHEET), XML_PIECES).map((xml) => workbookOf({ A: xml }))],
])
  fuzz(
    name,
    runs,
    fc.tuple(files, readingOptions, fc.constantFrom(undefined, 1, 2)),
    async ([bytes, choices, dimensions]) => {
      const data = await readDataFile("file", bytes, choices, dimensions);
      expect(data.values.every(Number.isFinite)).toBe(true);
      expect(data.notes.join()).not.toMatch(/undefined/);
      const custom = { problem: "custom" };
      const { initial } = resolve(
        choices.resample ? withResampledData(custom, data).setup : withData(custom, data),
      ).model;
      if (!choices.resample) expect(initial).toHaveLength(data.values.length);
    },
  );
