import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compareOwnResult } from "../../src/comparison/search.ts";
import { precisionOf } from "../../src/comparison/precision.ts";
import { compare, run } from "../../src/index.ts";

// The programs here are a student's, and share nothing with the lab.

const N = 40;
const profile = (x) => Math.exp(-60 * (x - 0.4) ** 2) + x * (1 - x);
const SETUP = {
  problem: "custom",
  initial: "exp(-60 (x - 0.4)^2) + x (1 - x)",
  cells: [N],
  courant: 0.4,
  endTime: 0.3,
  schemes: ["mc"],
};

const upwind = (left, here, right, c) => here - c * (c > 0 ? here - left : right - here);
const laxWendroff = (left, here, right, c) =>
  here - (c / 2) * (right - left) + ((c * c) / 2) * (right - 2 * here + left);

function program(
  update,
  { steps = 30, c = 0.4, offset = 0.5, points = N, dx = 1 / N, inPlace = false } = {},
) {
  let q = Array.from({ length: points }, (_, i) => profile((i + offset) * dx));
  for (let n = 0; n < steps; n++) {
    const next = inPlace ? q : [...q];
    for (let i = 0; i < points; i++) next[i] = update(q.at(i - 1), q[i], q[(i + 1) % points], c);
    q = next;
  }
  return q;
}

const written = (values, digits) => values.map((value) => Number(value.toPrecision(digits)));
const closed = (values) => [...values, values[0]];

test("a right program is named, with the errors that the lab gives that scheme", async () => {
  const { metrics, matches } = await compare(SETUP, program(laxWendroff));
  expect(matches[0]).toMatchObject({
    scheme: "lax-wendroff",
    steps: 30,
    findings: [],
    explanation: "This is Lax-Wendroff, to round-off.",
  });
  expect(matches.map(({ scheme }) => scheme)).toContain("maccormack");
  const [own] = (await run({ ...SETUP, schemes: ["lax-wendroff"] })).runs;
  expect(Object.values(metrics)).toBeNear(Object.values(own.metrics), 1e-12);
});

test("among schemes that give the same values, the setup's own is named", async () => {
  const { matches } = await compare({ ...SETUP, schemes: ["upwind", "richtmyer"] }, program(laxWendroff));
  expect(matches.slice(0, 2).map(({ scheme }) => scheme)).toEqual(["richtmyer", "lax-wendroff"]);
});

test("the finding says how many digits were given", async () => {
  const { matches } = await compare(SETUP, written(program(laxWendroff, { steps: 29 }), 6));
  expect(matches[0].explanation).toBe(
    "This is Lax-Wendroff, to the six digits given, after 29 steps and not 30.",
  );
});

test.each([
  [["steps"], "upwind", program(upwind, { steps: 31 })],
  [["nodes"], "upwind", program(upwind, { offset: 0 })],
  [["reversed"], "upwind", program(upwind, { c: -0.4 })],
  [["repeated-end"], "upwind", closed(program(upwind))],
  [["nodes", "repeated-end"], "lax-wendroff", closed(program(laxWendroff, { offset: 0 }))],
  [["nodes", "repeated-end"], "upwind", program(upwind, { offset: 0, points: N + 1 })],
  [["in-place"], "upwind", program(upwind, { inPlace: true })],
  [["in-place"], "lax-wendroff", program(laxWendroff, { inPlace: true })],
  [["steps", "nodes"], "lax-wendroff", written(program(laxWendroff, { offset: 0, steps: 29 }), 5)],
])("the slip %j is named, with %s", async (findings, scheme, values) => {
  expect((await compare(SETUP, values)).matches[0]).toMatchObject({ scheme, findings });
});

test("values at the centres are named where the setup has nodes", async () => {
  expect((await compare({ ...SETUP, sampling: "nodes" }, program(upwind))).matches[0].findings).toEqual([
    "centres",
  ]);
});

test("whole steps are told from the setup's shortened last one", async () => {
  const { matches } = await compare({ ...SETUP, endTime: 0.295 }, program(upwind));
  expect(matches[0]).toMatchObject({
    steps: 30,
    findings: ["steps"],
    explanation: expect.stringMatching(/after 30 whole steps/),
  });
});

test("a scheme that is not among the best known is still found under two slips", async () => {
  // Centred differences in space, under the midpoint method.
  const rate = (q) => q.map((_, i) => 0.2 * (q[(i + 1) % N] - q.at(i - 1)));
  let q = program(upwind, { offset: 0, steps: 0 });
  for (let n = 0; n < 30; n++) {
    const first = rate(q);
    const second = rate(q.map((here, i) => here + first[i] / 2));
    q = q.map((here, i) => here + second[i]);
  }
  const { matches } = await compare(SETUP, written(q, 8));
  expect(matches[0]).toMatchObject({ scheme: "central", findings: ["nodes", "reversed"] });
});

test("a program that has blown up is named", async () => {
  const values = program((left, here, right, c) => here - c * (right - here), { steps: 60 });
  expect(Math.max(...values)).toBeGreaterThan(1e9);
  const { matches } = await compare({ ...SETUP, endTime: 0.6 }, written(values, 6));
  expect(matches[0]).toMatchObject({ scheme: "downwind", findings: [] });
});

test("a period that is one cell too long is measured against the setup's own solution", async () => {
  const values = program(upwind, { offset: 0, points: N + 1 });
  const errors = values.slice(0, N).map((value, i) => Math.abs(value - profile(((i + N - 12) % N) / N)));
  expect((await compare(SETUP, values)).metrics.linf).toBeCloseTo(Math.max(...errors), 10);
});

test("without a match the file's coordinates place its values, and any others are remarked on", async () => {
  const check = (values, ends) =>
    compareOwnResult(SETUP, { values: Float64Array.from(values), cells: [N], ends: [ends] });
  const exactAtNodes = Array.from({ length: N }, (_, i) => profile(((i + N - 12) % N) / N));
  expect((await check(exactAtNodes, [0, 0.975])).metrics.linf).toBeLessThan(1e-12);
  expect((await check(program(upwind), [0, 2])).matches[0].explanation).toBe(
    "This is Upwind, to round-off. The file's x runs from 0 to 2, but its values were compared at points from 0.0125 to 0.9875.",
  );
});

test("a 2-D program that takes both axes at once is named with that option, also if it is transposed", async () => {
  const n = 12;
  let q = Array.from(
    { length: n * n },
    (_, k) => profile(((k % n) + 0.5) / n) * profile((Math.floor(k / n) + 0.5) / n) + (k === 5),
  );
  const initial = q;
  for (let step = 0; step < 5; step++)
    q = q.map(
      (here, k, all) => here - 0.3 * (here - all[k % n ? k - 1 : k + n - 1]) - 0.15 * (here - all.at(k - n)),
    );
  const setup = { problem: "custom", cells: [n, n], initial, velocity: [1, 0.5], courant: 0.3, steps: 5 };
  expect((await compare(setup, q)).matches[0]).toMatchObject({
    scheme: "upwind",
    label: "Upwind (Unsplit)",
    findings: [],
  });
  const transposed = q.map((_, k) => q[(k % n) * n + Math.floor(k / n)]);
  expect((await compare(setup, transposed)).matches[0].findings).toEqual(["transposed"]);
});

test("a wrong value is no match, and the nearest scheme is shown with where they part", async () => {
  const values = written(program(laxWendroff), 6).with(10, program(laxWendroff)[10] + 2e-5);
  const { matches, nearest } = await compare(SETUP, written(values, 6));
  expect(matches).toEqual([]);
  expect(nearest).toMatchObject({ scheme: "lax-wendroff", findings: [], at: [0.2625] });
  expect(nearest.explanation).toMatch(
    /^No scheme that was tried .* Lax-Wendroff\. The two differ most at x = 0\.2625, by 0\.00002\./,
  );
});

test.each([
  [SETUP, [1, 2, 3], /^cells: the file has 3 values, but .* would have 40 or 41/],
  [SETUP, [1, NaN], /^values: /],
  [
    { ...SETUP, cells: [10000] },
    Array(10000).fill(1),
    /^cells: .*past the limit of 20,000,000 for a comparison/,
  ],
])("bad input %# is refused before any work", async (setup, values, message) => {
  await expect(compare(setup, values)).rejects.toThrow(message);
});

describe("the precision of a file", () => {
  const values = fc.array(
    fc.double({ min: -1e3, max: 1e3, noNaN: true }).map((x) => x + Math.SQRT2 / 1e4),
    { minLength: 12 },
  );

  test.each(["toPrecision", "toFixed"])("covers what %s changed", (write) => {
    fc.assert(
      fc.property(values, fc.integer({ min: 4, max: 12 }), (exact, digits) => {
        const read = Float64Array.from([Math.PI / 3, ...exact], (x) => Number(x[write](digits)));
        const { rounding } = precisionOf(read);
        exact.forEach((x, k) =>
          expect(Math.abs(read[k + 1] - x)).toBeLessThanOrEqual(rounding[k + 1] * 1.001 + 1e-13),
        );
      }),
      { seed: 1 },
    );
  });

  test("is not judged from zeros and ones, which any scheme would fit", () => {
    expect(Array.from(precisionOf(Float64Array.of(0, 1, 0.5)).rounding)).toEqual([0, 0, 0]);
    expect(Array.from(precisionOf(Float64Array.of(0, 1, 0.1234)).rounding)).toBeNear(
      [5e-5, 5e-4, 5e-5],
      1e-18,
    );
  });
});
