import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MATH } from "../../src/formula/math.ts";
import { fromLink, run, toLink } from "../../src/index.ts";
import { schemes } from "../../src/schemes/catalogue.ts";
import { createSimulation } from "../../src/run/simulation.ts";
import { noise, planOne, runOne } from "../running.ts";

/** A run's field and metrics, without its exact solution or its notes. */
function solve(scheme, setup) {
  const plan = planOne(scheme, setup);
  const simulation = createSimulation(plan);
  simulation.advance(plan.schedule.steps);
  const field = simulation.field();
  return { field: Array.from(field), diverged: simulation.diverged, ...simulation.metrics(field) };
}

async function orderOf(scheme, setup, n = 80) {
  const on = (cells) => runOne(scheme, { ...setup, cells: (setup.cells ?? [1]).map(() => cells) });
  return Math.log2((await on(n)).metrics.l1 / (await on(2 * n)).metrics.l1);
}

const SECOND_ORDER = ["lax-wendroff", "fromm", "van-leer", "central", "leapfrog"];

describe.each(SECOND_ORDER)("%s stays second order", (id) => {
  const wave = "sin(3 (x - t))";
  const left = { value: wave };
  test.each([
    ["an inflow at the face", { boundary: { inflow: wave, at: "face" } }],
    ["a value and an outflow", { boundary: { left, right: "outflow" } }],
    ["a value and a gradient", { boundary: { left, right: { gradient: "3 cos(3 (x - t))" } } }],
    ["a source", { initial: "sin(2 pi x)", source: "cos(2 pi x + t) - q^3" }],
    ["a source and an inflow", { boundary: { inflow: `exp(-t) ${wave}`, at: "face" }, source: "-q" }],
    ["a flux", { initial: "1 + 0.2 sin(2 pi x)", flux: ["q^3/3"], endTime: 0.1 }],
  ])("with %s", async (_, setup) => {
    expect(await orderOf(id, { initial: "sin(3x)", endTime: 0.6, ...setup })).toBeGreaterThan(1.8);
  });

  test("with an inflow at the faces of a square", async () => {
    const boundary = { inflow: "sin(2 (x - t) + 3 (y + t/2))", at: "face" };
    const setup = { cells: [1, 1], initial: "sin(2x + 3y)", velocity: [1, -0.5], boundary, endTime: 0.5 };
    expect(await orderOf(id, setup, 40)).toBeGreaterThan(1.8);
  });
});

test.each(["lax-wendroff", "central"])(
  "implicit diffusion keeps %s second order between a value and a gradient",
  async (id) => {
    const exact = "exp(-0.9t) sin(3 (x - t))";
    const boundary = { left: { value: exact }, right: { gradient: "3 exp(-0.9t) cos(3 (x - t))" } };
    const setup = { initial: "sin(3x)", diffusivity: 0.1, boundary, exact, endTime: 0.5 };
    expect(await orderOf({ id, diffusion: "implicit" }, setup)).toBeGreaterThan(1.8);
  },
);

test.each(["central", "quick", "exponential", "van-leer"])(
  "a steady solve under %s is second order with a diffusivity that varies",
  async (id) => {
    // By hand: q = x² gives (q - (1 + x) q')' = -2 - 2x.
    const boundary = { left: { value: 0 }, right: { gradient: 2 } };
    const setup = { steady: true, diffusivity: "1 + x", source: "-2 - 2x", boundary, exact: "x^2" };
    expect(await orderOf(id, setup, 40)).toBeNear(2, 0.15);
  },
);

test("the exponential scheme is exact on nodes, and errs on centres by what the boundary's ghost implies", async () => {
  const errorOn = async (sampling) =>
    (await runOne("exponential", { problem: "boundary-layer", sampling })).metrics.linf;
  expect(await errorOn("nodes")).toBeLessThan(1e-12);
  // By hand: with the ghost 2g - q, the last cell falls by 2/(e^P + 1). The true fall is e^(-P/2), and P is 2.5.
  expect(await errorOn("centres")).toBeNear(Math.exp(-1.25) - 2 / (Math.exp(2.5) + 1), 1e-12);
});

test.each([
  [{ boundary: { inflow: 1, at: "face" }, courant: 0.05 }],
  [{ boundary: { left: { value: 1 }, right: "outflow" }, courant: 0.95 }],
  [{ boundary: { inflow: 1, at: "face" }, velocity: [-1], source: "-3 q" }],
  [{ boundary: { inflow: 1, at: "face" }, velocity: [1, 0.5], cells: [10, 10], courant: 0.6 }],
])("leapfrog does not grow in %j", (setup) => {
  const { max, min } = solve("leapfrog", { cells: [30], initial: "x < 0.3", endTime: 100, ...setup });
  expect([min, max]).toLieWithin([-0.5, 1.5]);
});

describe("over random mixes of sides and terms", () => {
  const g = fc.constantFrom(0, 0.3, 1);
  const side = fc.oneof(
    fc.constantFrom("outflow", "zero-gradient"),
    g.map((value) => ({ value })),
    g.map((inflow) => ({ inflow, at: "face" })),
    g.map((inflow) => ({ inflow })),
  );
  const gradient = g.map((value) => ({ gradient: value }));
  const axisOf = (one) =>
    fc.oneof(
      { arbitrary: fc.constant(["periodic", "periodic"]), weight: 1 },
      { arbitrary: fc.tuple(one, one), weight: 4 },
    );
  const mixes = (one, extras) =>
    fc.record({
      axes: fc.array(axisOf(one), { minLength: 1, maxLength: 2 }),
      speeds: fc.tuple(fc.constantFrom(1, -0.7), fc.constantFrom(0.4, -1)),
      hasFlux: fc.boolean(),
      diffusivity: fc.constantFrom(0, 0.01, "0.01 (1 + (x - 0.5)^2)"),
      ...extras,
    });
  function setupOf({ axes, speeds, hasFlux, diffusivity, source, sampling }, isMirrored = false) {
    const cells = [9, 5].slice(0, axes.length);
    const values = noise(cells.reduce((a, b) => a * b));
    const [u, v] = [isMirrored ? -speeds[0] : speeds[0], speeds[1]];
    const [[left, right], [bottom, top] = []] = isMirrored ? axes.with(0, axes[0].toReversed()) : axes;
    const flow = [u, v].slice(0, axes.length);
    // With nodes, a periodic axis is not its own mirror image, and any other has one more value than cells.
    const isNodal = sampling === "nodes" && axes.every(([low]) => low !== "periodic");
    return {
      cells: cells.map((n) => n - Number(isNodal)),
      sampling: isNodal ? "nodes" : "centres",
      initial: isMirrored ? mirrored(values) : values,
      ...(hasFlux ? { flux: flow.map((speed) => `${speed} q (0.8 - q)`) } : { velocity: flow }),
      boundary: { left, right, bottom, top },
      diffusivity,
      source,
      dt: 0.02,
      steps: 8,
    };
  }
  const mirrored = (values) => values.map((_, k) => values[k - (k % 9) + 8 - (k % 9)]);
  const anyMix = mixes(fc.oneof(side, gradient), {
    sampling: fc.constantFrom("centres", "nodes"),
    source: fc.constantFrom(undefined, "1 - q^2", "t (x - 0.5)^2"),
    scheme: fc.constantFrom(
      "mc",
      "quickest",
      "weno5",
      "leapfrog",
      { id: "mc", diffusion: "implicit" },
      { id: "upwind", riemann: "rusanov" },
    ),
  });

  test("mass is kept, net of the boundary and the source, and a mirrored setup gives the mirrored field", () => {
    fc.assert(
      fc.property(anyMix, (mix) => {
        const [one, other] = [solve(mix.scheme, setupOf(mix)), solve(mix.scheme, setupOf(mix, true))];
        expect(one.massDrift).toBeNear(0, 1e-13);
        expect(mirrored(other.field)).toBeNear(one.field, 1e-11);
      }),
      { seed: 1, numRuns: 80 },
    );
  });

  test("a bounded scheme stays bounded", () => {
    fc.assert(
      fc.property(
        mixes(side, {
          scheme: fc.constantFrom("upwind", "minmod", "superbee"),
          sampling: fc.constantFrom("centres", "nodes"),
        }),
        (mix) => {
          expect(solve(mix.scheme, setupOf(mix)).field).toLieWithin([0, 1], 1e-13);
        },
      ),
      { seed: 1, numRuns: 80 },
    );
  });
});

test.each(schemes)(
  "$name either solves a problem with every new term, or is refused with the reason",
  ({ id }) => {
    const setup = {
      cells: [40],
      initial: 1,
      boundary: { left: { value: 1 }, right: "outflow" },
      source: "1 - q",
      diffusivity: "1e-3 x",
      courant: 0.1,
      steps: 5,
    };
    let field;
    try {
      ({ field } = solve(id, setup));
    } catch (error) {
      return expect(error.message).toMatch(/^schemes\[0\]: .* (has its own|takes whole steps)/);
    }
    expect(field).toLieWithin([1, 1], 1e-12);
  },
);

test.each([
  [{ boundary: { left: { value: 1 } } }, /^boundary\.right: it is periodic, but "left" is not\. Make both/],
  [{ boundary: { top: "wall", bottom: "wall" } }, /^boundary\.bottom: a 1-D problem/],
  [{ boundary: { value: 1, inflow: 1 } }, /^boundary: it has both/],
  [{ boundary: { left: { value: "1/x" }, right: "outflow" } }, /^boundary\.left\.value: it is not finite/],
  [{ flux: ["q^2"], velocity: [1] }, /^velocity: .*Remove this field, or remove "flux"/],
  [{ flux: ["sqrt(q)"], initial: "x < 0.5" }, /^flux\[0\]: it or its slope is not finite/],
  [{ diffusivity: "x - 0.5" }, /^diffusivity: it is negative/],
  [{ source: "1/q", initial: "x - 0.5" }, /^source: it is not finite at q = /],
  [{ steady: true, boundary: { left: "outflow", right: { inflow: 1 } } }, /^boundary: .*no unique solution/],
  [{ steady: true }, /^boundary: .*no unique solution\. Give/],
  [{ steady: true, boundary: { value: 1 }, courant: 0.5 }, /^courant: a steady problem has no time/],
  [{ steady: true, boundary: { value: "t" } }, /^boundary: it changes with t/],
  [
    { problem: "smith-hutton", cells: [2000, 1000] },
    /^cells: a steady solve on this grid needs .* past the limit/,
  ],
  [{ problem: "collapse", source: 1 }, /^source: a tank/],
])("%j is refused with its cure", (setup, message) => {
  expect(() => planOne("mc", setup)).toThrow(message);
});

test("a value where the flow leaves over-determines pure advection, which runs with a warning", async () => {
  const { status, warnings } = await runOne("upwind", { boundary: { value: 0 } });
  expect([status, ...warnings]).toEqual(["done", expect.stringMatching(/on the right over-determines/)]);
});

test("a steady solve that fails says so", async () => {
  // No fluid from the left reaches the cells on the right, where the flow has stopped.
  const setup = { steady: true, velocity: ["x < 0.5"], boundary: { inflow: 1, at: "face" } };
  expect(await runOne("upwind", setup)).toMatchObject({
    status: "diverged",
    reason: expect.stringMatching(/no unique solution/),
  });
  // q' = 1 + 9q² is infinite before x = 1.
  const runaway = {
    steady: true,
    cells: [20],
    initial: 0,
    boundary: { inflow: 0, at: "face" },
    source: "1 + 9 q^2",
  };
  expect((await runOne("upwind", runaway)).reason).toMatch(/did not converge|singular/);
});

test.each([
  {
    problem: "custom",
    cells: [8, 8],
    flux: ["max(q, 0)", 1],
    diffusivity: [0, "1e-3 x"],
    source: "-q",
    exact: 0,
  },
  { problem: "custom", boundary: { left: { inflow: "1 + x", at: "face" }, right: "outflow" }, steady: true },
  { problem: "burgers", cells: [20] },
])("%j comes back from its link, and its printed setup runs again", async (setup) => {
  expect(fromLink(toLink(setup))).toEqual({ version: 1, ...setup });
  const first = await run(setup);
  expect((await run(first.setup)).runs[0].field).toEqual(first.runs[0].field);
});

// From the C library, to 16 digits.
test.each([
  [0.5, 0.5204998778130465, 0.4795001221869535],
  [1.5, 0.9661051464753108, 0.033894853524689274],
  [-2, -0.9953222650189527, 1.9953222650189528],
  [10, 1, 2.088487583762545e-45],
])("erf(%d) is %d, and erfc is %d", (x, value, complement) => {
  expect([MATH.erf(x) / value, MATH.erfc(x) / complement]).toBeNear([1, 1], 1e-13);
});

test("a steady solution of 0 is found from any first guess", async () => {
  const { status, field } = await runOne("upwind", {
    problem: "slotted-disk",
    steady: true,
    cells: [20, 20],
  });
  expect(status).toBe("done");
  expect(field).toLieWithin([0, 0], 1e-12);
});

test("a source that speeds up a nonlinear flux past its Courant number is warned of", async () => {
  const { warnings } = await runOne("mc", { flux: ["q^2/2"], initial: 0.5, source: 2, endTime: 0.5 });
  // By hand: q triples, and so does the Courant number.
  expect(warnings).toEqual([expect.stringMatching(/real Courant number is 1\.5 at t = 0\.5, not 0\.5/)]);
});

test("explicit diffusion beside a fixed value keeps a limiter's bounds", () => {
  const setup = { initial: "x > 0.01", boundary: { value: 0 }, diffusivity: 0.002, courant: 0.9, steps: 1 };
  expect(solve("superbee", setup).field).toLieWithin([0, 1]);
});

describe.each(["leapfrog", "adams-bashforth"])("implicit diffusion under %s", (integrator) => {
  const exact = "exp(-0.9t) sin(3 (x - t))";
  test.each([
    { initial: "sin(2 pi x)" },
    { initial: "sin(3x)", exact, boundary: { value: exact } },
    {
      initial: "sin(3x)",
      exact,
      boundary: { left: { value: exact }, right: { gradient: "3 exp(-0.9t) cos(3 (x - t))" } },
    },
  ])("is second order, and keeps mass, with %j, or is refused", async (setup) => {
    const errorOn = async (n) => {
      const scheme = { id: "central", integrator, diffusion: "implicit" };
      const { metrics } = await runOne(scheme, { ...setup, diffusivity: 0.1, cells: [n], endTime: 0.5 });
      expect(Math.abs(metrics.massDrift)).toBeLessThan(1e-11);
      return metrics.l1;
    };
    if (integrator === "adams-bashforth" && setup.boundary?.right)
      await expect(errorOn(100)).rejects.toThrow(/first order beside a given gradient/);
    else expect(Math.log2((await errorOn(100)) / (await errorOn(200)))).toBeGreaterThan(1.85);
  });
});

test.each(["godunov", "rusanov"])(
  "with a non-convex flux and %s's solver, limiters keep their bounds",
  async (riemann) => {
    for (const id of ["minmod", "mc", "superbee"]) {
      const { field, warnings } = await runOne({ id, riemann }, { problem: "buckley-leverett" });
      expect(field).toLieWithin([0, 1], 1e-13);
      expect(warnings).toEqual([]);
    }
  },
);

test("a limiter that overshoots with a flux says so", async () => {
  const { warnings } = await runOne("ultimate-quickest", {
    problem: "buckley-leverett",
    initial: "0 < x < 0.3",
    boundary: "periodic",
  });
  expect(warnings).toEqual([
    expect.stringMatching(/with this nonlinear flux it has left the range of its data/),
  ]);
});
