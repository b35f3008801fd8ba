import { deflateSync } from "fflate";
import { renderToString } from "katex";
import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { parse } from "../../src/formula/parse.ts";
import { toTex } from "../../src/formula/tex.ts";
import { isThorough } from "./effort.ts";

/** The built command, in a small heap. The cap is there to end a hang, and is many times what a case takes. */
function command(input, args = ["run", "-", "--json"]) {
  return spawnSync(process.execPath, ["--max-old-space-size=256", "dist/cli.js", ...args], {
    input: typeof input === "string" ? input : JSON.stringify({ problem: "custom", ...input }),
    encoding: "utf8",
    timeout: 300_000,
    maxBuffer: Infinity,
  });
}

function expectRefusal(message, ...call) {
  const { status, stdout, stderr } = command(...call);
  expect(stderr.slice(0, 1000)).toMatch(message);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr.length).toBeLessThan(500);
}

function resultOf(...call) {
  const { status, stdout, stderr } = command(...call);
  expect([status, stderr.slice(0, 1000)]).toEqual([0, ""]);
  return JSON.parse(stdout);
}

const packed = (text) => `#z=${Buffer.from(deflateSync(Buffer.from(text))).toString("base64url")}&v=1`;
const withInitial = (json) => `{"problem":"custom","steps":1,"schemes":["upwind"],"initial":${json}}`;
const listOf = (item, count) => `[${`${item},`.repeat(count - 1)}${item}]`;
const nest = (open, close, depth) => `${open.repeat(depth)}x${close.repeat(depth)}`;
const upwinds = (count) => Array(count).fill("upwind");

/** Equal to `seed`, but written out as a tree it has 2^300 leaves. */
const doubling = (seed) => `a = ${seed}\n${"a = (a + a)/2\n".repeat(300)}a`;

const STEPS = /steps is past the limit of 10,000,000/;
const CELLS = /limit of 4,194,304/;
const SWIRL = { problem: "swirl", cells: [2048, 2048], schemes: ["upwind"] };

const REFUSED = [
  ["cells in a run", CELLS, () => ({ cells: [2049, 2048] })],
  ["cells in all", /limit of 16,777,216/, () => ({ cells: [3_355_444], schemes: upwinds(5) })],
  ["schemes", /limit of 24/, () => ({ schemes: upwinds(25) })],
  ["steps from a tiny Courant number, in a changing flow", STEPS, () => ({ ...SWIRL, courant: 1e-9 })],
  ["steps from a scheme's Courant number", STEPS, () => ({ schemes: ["mc", { id: "mc", courant: 1e-9 }] })],
  ["a formula's length", /limit of 8,000/, () => ({ initial: "x".padEnd(8001) })],
  ["a formula's depth", /limit of 64 deep/, () => ({ initial: nest("(", ")", 3000) })],
  ["a formula's reach", /limit of 8 cells/, () => ({ schemes: [{ face: "q[9]" }] })],
  ["a link's length", /limit of 100 kB/, () => `#problem=step&title=${"a".repeat(100_000)}&v=1`],
  ["a link that expands", /limit of 8 MB/, () => packed(" ".repeat(9e6))],
  ["deep JSON", /limit of 64 deep/, () => withInitial("[".repeat(5e6))],
  [
    "particles",
    /particles is past the limit/,
    () => ({ cells: [1000, 1000], schemes: [{ id: "particles", perCell: 16 }] }),
  ],
];

const SLOWLY_REFUSED = [
  ["a scheme's own cells", CELLS, () => ({ schemes: [{ id: "mc", cells: [1e300] }] })],
  ["steps", STEPS, () => ({ steps: 10_000_001 })],
  ["steps from a tiny dt", STEPS, () => ({ ...SWIRL, dt: 1e-300 })],
  ["steps from a far end", STEPS, () => ({ ...SWIRL, endTime: 1e300 })],
  [
    "steps from a later scheme, in a changing flow",
    STEPS,
    () => ({ ...SWIRL, schemes: ["mc", { id: "mc", courant: 1e-9 }] }),
  ],
  [
    "steps in a flow that starts at rest",
    STEPS,
    () => ({ ...SWIRL, velocity: { streamFunction: "t sin(x y)" }, courant: 1e-9 }),
  ],
  ["steps in a tank", STEPS, () => ({ problem: "collapse", cells: [2048, 2048], courant: 1e-9 })],
  ["steps in Burgers' equation", STEPS, () => ({ problem: "burgers", initial: "1e100" })],
  ["deep calls", /limit of 64 deep/, () => ({ initial: nest("abs(", ")", 65) })],
  ["deep signs", /limit of 64 deep/, () => ({ initial: nest("-", "", 7000) })],
  ["deep exponents", /limit of 64 deep/, () => ({ initial: nest("x^", "", 3000) })],
  ["a link that expands to 60 MB", /limit of 8 MB/, () => packed(" ".repeat(6e7))],
  ["a link of deep JSON", /limit of 64 deep/, () => packed(withInitial(nest("[", "]", 3.9e6)))],
  ["a link of empty objects", /limit of 100,000/, () => packed(withInitial(listOf("{}", 2.6e6)))],
  ["a file of 60 million values", CELLS, () => withInitial(listOf("0", 6e7))],
  ["a file of empty objects", /limit of 100,000/, () => withInitial(listOf("{}", 4e7))],
  ["a file of blank lines", /line 120000001/, () => `{${"\n".repeat(1.2e8)}x`],
  ["a file that is one formula", /limit of 8,000/, () => withInitial(`"${"x\\n".repeat(4e7)}"`)],
  ["a file that is one formula, in Greek", /limit of/, () => withInitial(`"π${"x".repeat(1.27e8)}"`)],
  ["a file that is one name", /no field|limit of/, () => `{"${"x".repeat(1.2e8)}":1}`],
  ["a file that is one link", /limit of 100 kB/, () => `#problem=${"x".repeat(1.2e8)}`],
  ["standard input", /limit of 128 MB/, () => " ".repeat(128_000_001)],
];

describe("past a limit, the command refuses and names it", () => {
  const check = (_, message, input) => expectRefusal(message, input());
  test.each(REFUSED)("%s", check);
  test.runIf(isThorough).each(SLOWLY_REFUSED)("%s", check);
  test.runIf(isThorough).each([
    ["a column", "0\n"],
    ["a row", "0,"],
  ])("%s of 60 million values", (_, value) =>
    expectRefusal(CELLS, value.repeat(6e7), ["run", "#problem=custom&v=1", "--initial", "-"]),
  );
});

describe("just within a limit, it runs", () => {
  test("24 schemes, with formulas of the greatest length, depth and reach", () => {
    const schemes = [
      ...upwinds(22),
      { face: "q[0] + 0 (q[8] + q[-8])" },
      { face: `q[0]${"+c-c".repeat(1999)}` },
    ];
    const { runs } = resultOf({ schemes, initial: nest("abs(", ")", 64), steps: 2 });
    expect(runs.map(({ metrics }) => metrics.l1)).toBeNear(Array(24).fill(runs[0].metrics.l1), 1e-12);
  });

  test.runIf(isThorough).each([
    ["cells", 1, () => ({ cells: [2048, 2048], schemes: upwinds(4), steps: 1 })],
    ["steps", 1e7, () => ({ cells: [2], schemes: upwinds(1), steps: 1e7 })],
    ["a link", 1, () => packed(withInitial(listOf("1", 3_999_000)))],
    ["a file", 1, () => withInitial(listOf("\n        0.12345678901234566", 4_194_304))],
    [
      "the longest sum, as a flow",
      1,
      () => ({ cells: [4, 4], velocity: { streamFunction: `y${"+x".repeat(3999)}` }, steps: 1 }),
    ],
  ])("%s", (_, steps, input) => expect(resultOf(input()).runs[0]).toMatchObject({ status: "done", steps }));
});

describe("a formula whose tree doubles on each line costs only its length", () => {
  const setupOf = (write) => ({
    cells: [8, 8],
    steps: 2,
    schemes: [{ psi: write("max(0, min(1, r))") }, { face: write("q[0]") }, "semi-lagrangian"],
    initial: write("sin(2 pi x)"),
    velocity: { streamFunction: write("x y") },
    boundary: { inflow: write("t") },
  });
  const errors = (write) => resultOf(setupOf(write)).runs.map(({ metrics }) => metrics.l1);

  test("to run", () => expect(errors(doubling)).toBeNear(errors(String), 1e-9));

  test.runIf(isThorough)("to analyse", () => {
    const schemes = [{ psi: doubling("max(0, min(1, r))") }, { face: doubling("q[0]") }];
    expect(resultOf({ schemes }, ["analyse", "-", "--json"]).schemes).toMatchObject([
      { tvd: true },
      { tvd: true, maxCourant: 1 },
    ]);
  });

  test("to typeset", () => expect(renderToString(toTex(parse(doubling("r")), "f")).length).toBeLessThan(2e6));
});

test("a step that crosses the domain countless times has no exact solution, and no wait for one", () => {
  const setup = { cells: [512], schemes: ["upwind"], velocity: ["2 + sin(2 pi x)"], dt: 1e12, steps: 1 };
  expect(resultOf(setup).runs[0]).toMatchObject({ status: "diverged", metrics: { l1: null } });
});

test.runIf(isThorough)("nor has a flow that is still at every face, which makes the step as long", () => {
  const setup = { cells: [64], domain: [[0, 32]], schemes: ["upwind"], velocity: ["sin(2 pi x)"], steps: 3 };
  expect(resultOf(setup).runs[0].metrics.l1).toBeNull();
});
