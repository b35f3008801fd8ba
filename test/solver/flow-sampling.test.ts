import fc from "fast-check";
import { expect, test } from "vitest";
import { simdBackend } from "../../src/formula/backend.ts";
import { equation } from "../../src/formula/bind.ts";
import { valueAt } from "../../src/formula/evaluator.ts";
import { dependsOn, input, ordered } from "../../src/formula/graph.ts";
import { resolve } from "../../src/setup/resolve.ts";
import { createSurvey } from "../../src/solver/equation/flow-survey.ts";
import { centres } from "../../src/solver/geometry/grid.ts";
import { latticeKernel } from "../../src/solver/geometry/lattice-kernel.ts";
import { createMesh } from "../../src/solver/geometry/mesh.ts";
import { sampleCells } from "../../src/solver/geometry/sampling.ts";
import { separateWaves } from "../../src/solver/geometry/separable-waves.ts";

const graphOf = (text) => equation(text, { x: input("x"), y: input("y"), t: input("t") });

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4, depthSize: "large" },
    fc.constantFrom("x", "y", "t", "0.7"),
    fc
      .tuple(tie("formula"), fc.constantFrom("+", "-", "*", "<", "and"), tie("formula"))
      .map((parts) => `(${parts.join(" ")})`),
    fc
      .tuple(fc.constantFrom("sin", "cos", "-", "3"), tie("formula"))
      .map(([name, arg]) => `(${name}(${arg}))`),
  ),
}));

test("a lattice kernel gives the evaluator's bits, on a grid of any shape", () => {
  const shapes = fc.constantFrom([9, 11], [3, 9], [17, 2], [5]);
  fc.assert(
    fc.property(formula, shapes, fc.boolean(), (text, cells, isRepeated) => {
      const grid = { cells, domain: cells.map(() => [-1, 2]) };
      const mesh = createMesh(grid, 2, simdBackend());
      const field = mesh.field();
      const sample = latticeKernel(
        mesh,
        field,
        mesh.cells,
        graphOf(text),
        [centres(grid, 0), centres(grid, 1)],
        isRepeated,
      );
      for (const time of [0.3, 1]) {
        sample(time);
        expect(mesh.extract(field)).toEqual(sampleCells(graphOf(text), grid, time));
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});

test("separating waves keeps a formula's value", () => {
  const at = { x: 0.31, y: -1.7, t: 0.9 };
  fc.assert(
    fc.property(formula, (text) => {
      expect(valueAt(separateWaves(graphOf(text)), at)).toBeCloseTo(valueAt(graphOf(text), at), 12);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each(["sin(2 pi (x - y - t))", "cos(-(x + t y)/3)", "sin(2 pi x + sin(2 pi y + t))/10"])(
  "%s is separated into functions of one coordinate",
  (text) => {
    const separated = separateWaves(graphOf(text));
    const at = { x: 0.31, y: -1.7, t: 0.9 };
    expect(valueAt(separated, at)).toBeCloseTo(valueAt(graphOf(text), at), 13);
    const waves = ordered([separated]).filter(({ op }) => op === "sin" || op === "cos");
    expect(waves.filter((wave) => dependsOn(wave, "x") && dependsOn(wave, "y"))).toEqual([]);
  },
);

// A survey of a steady flow scans every cell, so one for each frozen time is a reference for the screened scan.
test.each([
  { boundary: "periodic" },
  { boundary: "wall" },
  { boundary: "wall", stretch: ["s (1 + s)/2", "s"] },
  { geometry: "sphere" },
])("the survey of a changing flow finds the extremes of all its times, with %j", (more) => {
  const surveyOf = (t, times) => {
    const velocity = [`cos(y) (0.3 + sin(7x + 3y + ${t}))`, `cos(y) cos(5y - 2x ${t})`];
    const survey = createSurvey(
      resolve({ problem: "custom", cells: [12, 9], velocity, ...more }).model,
      true,
    );
    for (const time of times) survey.add(time);
    return survey;
  };
  const times = Array.from({ length: 12 }, (_, k) => k / 4);
  const [changing, frozen] = [surveyOf("t", times), times.map((time) => surveyOf(`(${time})`, [0]))];
  const largest = (valueOf) => Math.max(...frozen.map(valueOf));
  expect([changing.rate, changing.atWalls]).toEqual([
    largest(({ rate }) => rate),
    largest(({ atWalls }) => atWalls),
  ]);
  for (const [kind, { score }] of Object.entries(changing.records))
    expect(score, kind).toBe(largest(({ records }) => records[kind].score));
});
