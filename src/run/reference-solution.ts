import { pow } from "../formula/math.ts";
import type { Exact } from "../problems/exact-solution.ts";
import { interpolator } from "../problems/profile-lookup.ts";
import { InputError } from "../setup/error.ts";
import { counted, LIMITS } from "../setup/limits.ts";
import { resolve, type Experiment } from "../setup/resolve.ts";
import type { SchemeSpec } from "../setup/setup.ts";
import { periodicAxesOf } from "../solver/boundary-conditions.ts";
import { cellCount, centres, type Grid } from "../solver/geometry/grid.ts";
import type { Plan } from "./plan.ts";
import { createSimulation } from "./simulation.ts";

/** The grids of the reference are this many times finer. The factors are odd, so a coarse centre is also a fine one. */
const FACTORS = [3, 9, 27];
/** Two successive grids agree closely if they differ, on average, by this share of the solution's range. */
const CONVERGED = 1e-6;
/** Where a jump makes them converge slowly, they must at least agree to this share. */
const USABLE = 1e-2;

/** With a non-convex flux, a sharper scheme can converge to a solution that is not the entropy one. */
function schemeFor({ model }: Experiment): SchemeSpec {
  if (model.isSteady) return model.flux ? "minmod" : "van-leer";
  return { id: model.flux ? "minmod" : "weno5", diffusion: "implicit" };
}

function* valuesOf(plan: Plan, grid: Grid): Generator<void, Float64Array<ArrayBuffer> | undefined> {
  const simulation = createSimulation(plan);
  while (simulation.step < plan.schedule.steps && !simulation.diverged) {
    simulation.advance(plan.schedule.steps, performance.now() + 10);
    yield;
  }
  if (simulation.diverged) return undefined;
  const valueAt = interpolator(simulation.field(), plan.model.grid, periodicAxesOf(plan.model));
  const [xs, ys] = [centres(grid, 0), centres(grid, 1)];
  return new Float64Array(cellCount(grid.cells)).map((_, k) =>
    valueAt([xs[k % xs.length], ys[Math.floor(k / xs.length)]]),
  );
}

/**
 * For "exact": "refined". Runs the setup on ever finer grids, until two agree or the work reaches its limit. `plan` is
 * the run that it is the reference for, and `planOne` plans another.
 */
export function referenceSolution(
  experiment: Experiment,
  { schedule, courant }: Pick<Plan, "schedule" | "courant">,
  planOne: (experiment: Experiment) => Plan,
): Exact {
  const { given, setup, model } = experiment;
  if (typeof setup.initial === "object" || model.tank)
    throw new InputError(
      "exact",
      "a refined run needs a formula for the profile, and a given flow. Remove this field.",
    );
  if (model.sampling === "averages")
    throw new InputError(
      "exact",
      'a refined run gives point values. Use "centres" or "nodes" for the sampling.',
    );
  const dt = schedule.dt * Math.min(1, 0.4 / courant);
  const workAt = (factor: number): number =>
    cellCount(setup.cells) *
    pow(factor, setup.cells.length) *
    (model.isSteady ? 1000 : (factor * schedule.endTime) / dt);
  const factors = FACTORS.filter(
    (factor) =>
      workAt(factor) <= LIMITS.referenceWork &&
      cellCount(setup.cells) * pow(factor, setup.cells.length) <= LIMITS.cellsInRun,
  );
  if (!factors.length) {
    throw new InputError(
      "exact",
      `a refined run would take ${counted(Math.round(workAt(FACTORS[0])))} cell updates, past the limit of ${counted(LIMITS.referenceWork)}. Use fewer cells, or a shorter run.`,
    );
  }
  const refined = (factor: number, endTime: number): Plan =>
    planOne(
      resolve({
        ...given,
        exact: undefined,
        schemes: [schemeFor(experiment)],
        cells: setup.cells.map((n) => n * factor),
        ...(!model.isSteady && { courant: undefined, steps: undefined, dt: dt / factor, endTime }),
      }),
    );

  return {
    isQuick: false,
    *work(grid, time) {
      let [coarse, difference] = [yield* valuesOf(refined(1, time), grid), Infinity];
      for (const factor of factors) {
        const fine = yield* valuesOf(refined(factor, time), grid);
        if (!fine) return "There is no reference solution: the refined run diverged.";
        const range = fine.reduce((a, b) => Math.max(a, b)) - fine.reduce((a, b) => Math.min(a, b));
        const total = coarse
          ? coarse.reduce((sum, value, k) => sum + Math.abs(value - fine[k]), 0)
          : Infinity;
        [coarse, difference] = [fine, total / fine.length / (range || 1)];
        if (difference <= CONVERGED) break;
      }
      return coarse && difference <= USABLE
        ? coarse
        : "There is no reference solution: the refined runs did not converge within the limit on their size.";
    },
  };
}
