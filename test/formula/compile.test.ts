import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { equation } from "../../src/formula/bind.ts";
import { FUNCTIONS } from "../../src/formula/functions.ts";
import { ONE, sum, testOf } from "../../src/formula/graph.ts";
import { read, readAlong } from "../../src/formula/kernel.ts";
import { interpreterBackend, simdBackend } from "../../src/formula/backend.ts";
import { createSimulation } from "../../src/run/simulation.ts";
import { schemes } from "../../src/schemes/catalogue.ts";
import { isAdvective, planOne, runOne } from "../running.ts";

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 5, depthSize: "large" },
    tie("leaf"),
    tie("infix"),
    tie("infix"),
    tie("prefix"),
    tie("call"),
  ),
  leaf: fc.constantFrom(
    "q[0]",
    "q[1]",
    "q[-1]",
    "q[0, 1]",
    "c",
    "0",
    "1",
    "2",
    "0.5",
    "3",
    "1e-310",
    "1e300",
    "pi",
  ),
  infix: fc
    .tuple(
      tie("formula"),
      fc.constantFrom(..."+ - * / + - * / ^ < <= > >= == != and or".split(" ")),
      tie("formula"),
    )
    .map((parts) => `(${parts.join(" ")})`),
  prefix: fc.tuple(fc.constantFrom("-", "not "), tie("formula")).map((parts) => `(${parts.join("")})`),
  call: fc
    .tuple(fc.constantFrom(...FUNCTIONS), tie("formula"), tie("formula"), tie("formula"))
    .map(([[name, { usage }], ...args]) => `${name}(${args.slice(0, usage.split(",").length).join(", ")})`),
}));

const doubles = fc.oneof(
  fc.constantFrom(0, -0, 1, -1, NaN, Infinity),
  fc.double(),
  fc.integer({ min: -300, max: 300 }).map((n) => n / 97),
);

function resultsOn(backend, text, values, c, width) {
  const [q, out] = [backend.field(values.length), backend.field(values.length)];
  q.values.set(values);
  const node = equation(text, { q: (i, j) => read(q, i + 8 * j), c: backend.parameter(c).node });
  const held = backend.kernel({
    region: { start: 1, width, rows: 2, stride: 8 },
    stores: [[out, node]],
    guard: testOf(node),
  })();
  return [held, ...out.values];
}

test("compiled and evaluated formulas agree bit for bit", () => {
  fc.assert(
    fc.property(
      formula,
      fc.array(doubles, { minLength: 24, maxLength: 24 }),
      doubles,
      fc.integer({ min: 1, max: 6 }),
      (...input) => {
        // toEqual tells -0 from 0, and takes NaN as equal to itself.
        expect(resultsOn(simdBackend(), ...input)).toEqual(resultsOn(interpreterBackend(), ...input));
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});

test("an unrolled loop gives the same bits, whatever is left at the end of a row", () => {
  for (const width of [16, 17, 18, 19]) {
    const [compiled, evaluated] = [simdBackend(), interpreterBackend()].map((backend) => {
      const [q, out, column, row] = [64, 64, width, 2].map((length) => backend.field(length));
      // Runs of one sign, so that every branch is taken, and a few large angles.
      [q, column, row].forEach(({ values }) =>
        values.set(values.map((_, k) => Math.sin(k / 3 + 1) * (k % 11 ? 1 : 1e9))),
      );
      const scope = { q: (i) => read(q, i), x: readAlong(column, 0), y: readAlong(row, 1) };
      const node = equation(
        "if(q[0] > 0, q[1], x) + if(q[0] > 0, y, 2) sin(if(q[0] > 0, q[0], q[-1]))",
        scope,
      );
      const region = { start: 1, width, rows: 2, stride: 24 };
      return [backend.kernel({ region, stores: [[out, node]], guard: testOf(node) })(), ...out.values];
    });
    expect(compiled).toEqual(evaluated);
  }
});

test("a kernel that is too large to compile is interpreted", () => {
  const backend = simdBackend();
  const q = backend.field(2);
  q.values.set([1, 2]);
  const total = sum([read(q), ...Array.from({ length: 51_000 }, () => ONE)]);
  backend.kernel({ region: { start: 0, width: 2, rows: 1, stride: 2 }, stores: [[q, total]] })();
  expect([...q.values]).toEqual([51_001, 51_002]);
});

test.each(schemes)("$name gives the same bits on either machine", ({ id }) => {
  const velocity = [isAdvective(id) ? "sin(200t + 1)" : "sin(3x + t)"];
  const plan = planOne(id, { problem: "jiang-shu", cells: [601], velocity, endTime: 0.02 });
  const [compiled, evaluated] = [simdBackend(), interpreterBackend()].map((backend) => {
    const simulation = createSimulation(plan, backend);
    simulation.advance(plan.schedule.steps);
    return simulation.field();
  });
  expect(compiled).toEqual(evaluated);
});

afterEach(() => vi.unstubAllGlobals());

test("a run works with WebAssembly off", async () => {
  const { field } = await runOne("superbee", { problem: "step" });
  vi.stubGlobal("WebAssembly", undefined);
  expect((await runOne("superbee", { problem: "step" })).field).toEqual(field);
});
