import { describe, expect, test } from "vitest";
import { analyse } from "../../src/properties/analyse.ts";
import { createPlayer } from "../../src/run/player.ts";
import { createSimulation } from "../../src/run/simulation.ts";
import { trajectories } from "../../src/solver/lagrangian/trajectories.ts";
import { perform } from "../../src/worker/jobs.ts";
import { advance, noise, planOne, runOne, sum } from "../running.ts";

const SL = "semi-lagrangian";
const ALL = [SL, "mri-agcm3", "particles"];
const OPEN = ["zero-gradient", { inflow: "1 + sin(9t + 3x)" }];
const orderOf = async (error) => Math.log2((await error(1)) / (await error(2)));
const square = (low, high) => [
  [low, high],
  [low, high],
];

/** A run without its exact solution, which is slow to trace. */
function finish(scheme, setup) {
  const plan = planOne(scheme, setup);
  const simulation = createSimulation(plan);
  simulation.advance(plan.schedule.steps);
  const field = simulation.field();
  return { field, metrics: simulation.metrics(field, undefined) };
}

describe("on a grid", () => {
  // Recomputed from the Lagrange weights, independently of this code.
  test("the clipped cubic loses 4.40 % of a narrow triangle, and peaks at 0.5877", () => {
    const triangle = Array.from({ length: 100 }, (_, i) => Math.max(0, 1 - Math.abs(i - 50) / 5));
    const q = advance({ id: SL, clip: true }, triangle, 0.4, { steps: 250 });
    expect([1 - sum(q) / sum(triangle), Math.max(...q), Math.min(...q)]).toBeNear([0.044, 0.5877, 0], 5e-5);
  });

  test.each([[0.4], [-0.7], [3.3], [-47.6], [2.3, -0.6], [-7.5, 4.2]])(
    "MRI-AGCM3 is the cubic semi-Lagrangian scheme in a uniform flow of %d",
    (...velocity) => {
      const cells = velocity.length > 1 ? [6, 5] : [30];
      const setup = { cells, domain: cells.map((n) => [0, n]), velocity, dt: 1, steps: 5 };
      const [a, b] = [SL, "mri-agcm3"].map((id) => advance(id, noise(30), undefined, setup));
      expect(a).toBeNear(b, 1e-13);
    },
  );

  test.each([1, 2, 3, 4, 5])(
    "order %d moves a polynomial of that degree exactly, inflow and all",
    async (order) => {
      const { metrics } = await runOne(
        { id: SL, order },
        {
          cells: [14, 11],
          velocity: [-1, 0.6],
          initial: `(x + y/2)^${order}`,
          boundary: { inflow: `(x + y/2 + 0.7t)^${order}` },
          courant: 7.3,
          steps: 1,
        },
      );
      // Ghosts at the outflow copy their neighbours, but no departure point is near them.
      expect(metrics.linf).toBeLessThan(1e-12);
    },
  );

  test.each(["midpoint", "settls"])(
    "%s trajectories are second order in a quickening rotation",
    async (rule) => {
      const { model } = planOne(SL, {
        cells: [8, 6],
        domain: square(-1, 1),
        velocity: ["-y exp(t)", "x exp(t)"],
        boundary: "zero-gradient",
      });
      const error = (fineness) => {
        const dt = 0.02 / fineness;
        const [dx, dy] = trajectories(model, rule)({ index: 9, time: 1, dt, fraction: 1 })(6, 4);
        const [x, y, turn] = [0.625, 0.5, Math.exp(1 + dt) - Math.E];
        const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
        return Math.hypot(x - dx / 4 - (x * cos + y * sin), y - dy / 3 - (y * cos - x * sin)) / dt;
      };
      expect(await orderOf(error)).toBeNear(2, 0.1);
    },
  );

  const WAVE = "2 + sin(2 pi x) cos(2 pi y)";
  const STIRRING = { streamFunction: "sin(2 pi x) sin(2 pi y) cos(3t)/6" };

  test.each([
    [SL, 2, STIRRING],
    ["mri-agcm3", 2, STIRRING],
    ["mri-agcm3", 2, ["1 + sin(2 pi (x + y))/3", "cos(2 pi y + t)/2"]],
    ["mri-agcm3", 1, ["1 + sin(2 pi x + t)/2"]],
  ])("%s converges at second order past Courant number 2, in %d-D: %j", async (id, dimensions, velocity) => {
    const error = async (fineness) => {
      const cells = [36 * fineness, 24 * fineness].slice(0, dimensions);
      const initial = dimensions > 1 ? WAVE : "2 + sin(2 pi x)";
      return (await runOne(id, { cells, velocity, initial, dt: 1 / 16 / fineness, endTime: 0.25 })).metrics
        .l1;
    };
    expect(await orderOf(error)).toBeGreaterThan(1.75);
  });

  test.each([SL, "mri-agcm3"])("%s keeps a constant and its mass, even at Courant number 9", (id) => {
    for (const flow of [
      { velocity: STIRRING },
      { velocity: STIRRING, boundary: "wall" },
      { velocity: ["0.3 - y", "x - 0.6"], boundary: { inflow: 1 } },
    ]) {
      const { field, metrics } = finish(id, {
        cells: [16, 12],
        initial: 1,
        courant: 9,
        endTime: 2,
        ...flow,
      });
      expect(field).toLieWithin([1, 1], 1e-12);
      expect(metrics.massDrift).toBeNear(0, 1e-12);
    }
  });

  test("the advective form is refused in a divergent flow", () => {
    expect(() => planOne(SL, { velocity: ["1 + sin(2 pi x)/2"] })).toThrow(/advective form/);
  });
});

describe.each(ALL)("%s", (id) => {
  test("accounts for all that crosses a boundary, on any grid", () => {
    for (const boundary of [...OPEN, "periodic", ...(id === SL ? [] : ["wall"])]) {
      for (const [cells, velocity] of [
        [[1], [1]],
        [[17], [-1]],
        [
          [2, 3],
          [1, -1],
        ],
        [
          [19, 16],
          [-1, 0.4],
        ],
      ]) {
        for (const courant of [0.6, 4.3]) {
          const setup = {
            cells,
            velocity,
            boundary,
            courant,
            initial: "1 + sin(7x)",
            endTime: 0.4,
            diffusivity: 1e-3,
          };
          expect(finish(id === "particles" ? { id, perCell: 2 } : id, setup).metrics.massDrift).toBeNear(
            0,
            1e-12,
          );
        }
      }
    }
  });

  test("gives the same bits when scrubbed, with the same drawing", () => {
    const setup = {
      cells: [5, 4],
      velocity: ["1 + t", "-0.5"],
      boundary: OPEN[1],
      diffusivity: 0.002,
      courant: 1.7,
      endTime: 1,
    };
    const plan = planOne(id === "particles" ? { id, walk: "langevin", initialSpeed: 0.1 } : id, setup);
    const scrubbed = createPlayer(plan, 1e5);
    for (const time of [1, 0.5, 0, 0.3, 0.9]) {
      const [a, b] = [scrubbed, createPlayer(plan, 0)].map((player) =>
        player.frameAt(time, Infinity, "field"),
      );
      expect([a.field, a.overlay]).toEqual([b.field, b.overlay]);
      expect(a.overlay.points.length).toBeGreaterThan(0);
    }
  });

  if (id === "particles") return;
  test("shows departure points a step upstream", () => {
    const plan = planOne(id, { cells: [30, 20], velocity: [1, -0.5], dt: 0.1, steps: 2 });
    const [x0, y0, x, y] = createSimulation(plan).overlay().points.slice(80);
    expect([x - x0, y - y0]).toBeNear([0.1, -0.05], 1e-14);
  });
});

describe("particles", () => {
  const [K, T, N] = [5e4, 5e4, 3000];
  const langevin = (t, speed) => {
    const e = Math.exp(-t / T);
    return 2 * K * t + (speed * T * (1 - e)) ** 2 - K * T * (1 - e) * (3 - e);
  };

  // The JMA report's point release, and the variances of its footnote 10. The step is 240 s, and not its 60 s.
  test.each([
    ["fickian", 0, (t) => 2 * K * t],
    ["langevin", 0, langevin],
    ["langevin", 2, langevin],
  ])("a %s walk from a speed of %d spreads as it should", async (walk, initialSpeed, variance) => {
    const initial = Array.from({ length: 2001 }, (_, i) => Number(i === 1000));
    const { field } = await runOne(
      { id: "particles", perCell: N, trajectory: "euler", walk, timeScale: T, initialSpeed },
      { initial, domain: [[0, 2001 * 500]], velocity: [0], diffusivity: K, dt: 240, endTime: 43_200 },
    );
    const spread = Math.sqrt(sum(field.map((q, i) => q * (500 * (i - 1000)) ** 2)));
    expect(spread / Math.sqrt(variance(43_200, initialSpeed))).toBeNear(1, 4 / Math.sqrt(2 * N));
  });

  test.each([
    ["euler", 1],
    ["rk4", 4],
  ])("%s trajectories have order %d", async (trajectory, order) => {
    const error = (fineness) => {
      const initial = Array.from({ length: 36 }, (_, k) => Number(k === 21));
      const simulation = createSimulation(
        planOne(
          { id: "particles", perCell: 1, trajectory },
          {
            initial,
            cells: [6, 6],
            domain: square(-3, 3),
            velocity: ["-2t y", "2t x"],
            dt: 0.05 / fineness,
            endTime: 1,
          },
        ),
      );
      simulation.advance(20 * fineness);
      const [x, y] = simulation.overlay().points;
      return Math.hypot(x - (Math.cos(1) - Math.sin(1)) / 2, y - (Math.cos(1) + Math.sin(1)) / 2);
    };
    expect(await orderOf(error)).toBeNear(order, 0.15);
  });

  test("area weights are second order on a sine", async () => {
    const error = async (fineness) =>
      (await runOne("particles", { cells: [40 * fineness], initial: "sin(2 pi x)" })).metrics.l1;
    expect(await orderOf(error)).toBeNear(2, 0.1);
  });

  // By hand: two particles at 1.25 and 1.75 move to 1.65 and 2.15.
  test.each([
    ["nearest", [0, 0.5, 0.5, 0]],
    ["area", [0, 0.6, 0.4, 0]],
  ])("%s gridding", (gridding, expected) => {
    expect(advance({ id: "particles", perCell: 2, gridding }, [0, 1, 0, 0], 0.4)).toBeNear(expected, 1e-14);
  });

  test("an inflow of 1 fills the line evenly", async () => {
    const setup = {
      cells: [20],
      initial: 0,
      velocity: [-1],
      boundary: { inflow: 1 },
      courant: 2.37,
      endTime: 1.3,
    };
    expect((await runOne({ id: "particles", gridding: "nearest" }, setup)).field).toLieWithin([1, 1], 1e-14);
  });

  test("diffuse in from an inlet as the error function does", async () => {
    const setup = {
      cells: [20],
      initial: 0,
      velocity: [1e-9],
      boundary: { inflow: 1 },
      diffusivity: 0.01,
      dt: 0.005,
      endTime: 1,
    };
    const { field } = await runOne({ id: "particles", perCell: 1000, trajectory: "euler" }, setup);
    // The amount is 2 sqrt(K t/pi). A walk's finite jumps set the inlet back by about 0.58 of one, or 4 %.
    expect(sum(field) / 20 / (2 * Math.sqrt(0.01 / Math.PI))).toBeNear(0.96, 0.05);
  });

  test("the seed decides the walk", () => {
    const [a, b, c] = [1, 1, 2].map((seed) =>
      advance({ id: "particles", seed }, noise(9), 0.5, { diffusivity: 0.1 }),
    );
    expect(a).toEqual(b);
    expect(a).not.toEqual(c);
  });

  test("too many are refused, with the most that will do", () => {
    expect(() => planOne({ id: "particles", perCell: 500 }, { cells: [100, 100], initial: 1 })).toThrow(
      /4,194,304.*to 419/,
    );
  });

  test("are not measured from their steps, and others still are", async () => {
    const [particles, other] = analyse({ problem: "sine", schemes: ["particles", "lax-wendroff"] }).schemes;
    expect(particles).toMatchObject({
      order: null,
      tvd: null,
      modes: [],
      reason: expect.stringMatching(/grid only shows/),
    });
    expect(other.tvd).toBe(false);
    for (const job of [
      ["verdictOf", 0.5],
      ["spectrumOf", 0.5],
      ["stabilityLimit"],
      ["modifiedEquation", 0.5],
      ["planeGrowth", [0.5], 0.5],
    ])
      expect(await perform([job[0], "particles", ...job.slice(1)])).toEqual({ refusal: particles.reason });
  });
});
