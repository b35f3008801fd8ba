import { exp } from "../formula/math.ts";
import { BATCH } from "../formula/evaluator.ts";
import { equation } from "../formula/bind.ts";
import { apply, constantValue, input, substitute, type Node } from "../formula/graph.ts";
import { createTracer, type Parcels, type Tracer } from "../solver/exact/characteristics.ts";
import type { FlowStatistics } from "../solver/equation/flow-statistics.ts";
import { uniformVelocity } from "../solver/equation/velocity.ts";
import {
  cellCount,
  centres,
  coordinate,
  COORDINATES,
  extent,
  placeAt,
  spacing,
  wrap,
  type Grid,
  type Interval,
} from "../solver/geometry/grid.ts";
import { sampleCells } from "../solver/geometry/sampling.ts";
import type { Model } from "../solver/model.ts";
import { cellLookup, formulaLookup, snap } from "./profile-lookup.ts";
import { enteringValue, isPeriodic, periodicAxesOf } from "../solver/boundary-conditions.ts";
import { hasDiffusion } from "../solver/equation/diffusivity.ts";
import { sourceIntegrator } from "../solver/exact/source-integral.ts";
import { entropySolution } from "../solver/exact/entropy-solution.ts";
import { diffusedSolution } from "../solver/exact/heat-kernel.ts";
import { shortestLength } from "../solver/geometry/cell-sizes.ts";

/** The exact solution at the centres of a grid's cells, or a sentence on why there is none. */
export type ExactValues = Float64Array<ArrayBuffer> | string;

/** Work that pauses now and then, and ends in an answer. */
export type ExactComputation = Generator<void, ExactValues>;

export interface Exact {
  /** Whether it is cheap enough to compute for every frame of a run. */
  readonly isQuick: boolean;
  /** May put its answer in `into`, which has a place for every cell. */
  work(grid: Grid, time: number, into: Float64Array<ArrayBuffer>): ExactComputation;
}

/** A problem's `origin`, with its parameters given. */
type BoundOrigin = (xs: Float64Array, ys: Float64Array, time: number) => void;

/** What a problem's record knows in closed form, if that still holds for the setup. */
export interface ClosedForms {
  readonly origin?: BoundOrigin;
  readonly period?: number;
  readonly solution?: Node;
  readonly solutionHoldsUntil?: number;
}

/** In a uniform flow the characteristics are straight. */
function straightTracer({ boundary, domain }: Model, speeds: readonly number[]): Tracer {
  const isInlet = speeds.map(
    (speed, axis) => speed !== 0 && enteringValue(boundary[axis][speed > 0 ? 0 : 1]),
  );
  return ({ position, time }) => {
    for (let k = 0; k < time.length; k++) {
      let travel = time[k];
      for (let axis = 0; axis < speeds.length; axis++) {
        const speed = speeds[axis];
        if (isInlet[axis])
          travel = Math.min(travel, (position[axis][k] - domain[axis][speed > 0 ? 0 : 1]) / speed);
      }
      for (let axis = 0; axis < speeds.length; axis++) position[axis][k] -= speeds[axis] * travel;
      time[k] -= travel;
    }
    return true;
  };
}

function knownTracer(origin: BoundOrigin, when: number): Tracer {
  return ({ position: [xs, ys], time }) => {
    origin(xs, ys, when);
    time.fill(0);
    return true;
  };
}

/** Batches of parcels at the centres of all cells, in order. They share one set of arrays. */
function* parcelsAtCentres(model: Model, grid: Grid, when: number): Generator<Parcels> {
  // With nodes the grid reaches past the domain, where no path can start.
  const [xs, ys] = [0, 1].map((axis) =>
    axis < grid.cells.length && !isPeriodic(model, axis)
      ? centres(grid, axis).map((x) => Math.min(model.domain[axis][1], Math.max(model.domain[axis][0], x)))
      : centres(grid, axis),
  );
  const arrays = Array.from({ length: 4 }, () => new Float64Array(BATCH));
  for (let left = cellCount(grid.cells), i = 0, j = 0; left > 0; left -= BATCH) {
    const [x, y, time, logCompression] = arrays.map((array) => array.subarray(0, left));
    for (let k = 0; k < x.length; k++) {
      x[k] = xs[i];
      y[k] = ys[j];
      i = i + 1 < xs.length ? i + 1 : 0;
      if (i === 0) j++;
    }
    yield {
      position: grid.cells.length > 1 ? [x, y] : [x],
      time: time.fill(when),
      logCompression: logCompression.fill(0),
    };
  }
}

/**
 * Wraps the feet round a periodic domain, and moves any that is within `slack` cells of a centre or a face onto it.
 * A profile's jump may pass through a centre, and round-off must not decide which side a returning parcel is on.
 */
function settle({ position }: Parcels, grid: Grid, model: Model, slack: number): void {
  position.forEach((values, axis) => {
    const n = grid.cells[axis];
    // The period starts at the low end of the domain, which with nodes is not that of the grid.
    const first = snap(placeAt(grid, axis, model.domain[axis][0]), 1e-9);
    const [low, width, wraps] = [grid.domain[axis][0], spacing(grid, axis), isPeriodic(model, axis)];
    for (let k = 0; k < values.length; k++) {
      const place = grid.stretch ? placeAt(grid, axis, values[k]) : (values[k] - low) / width;
      const snapped = snap(place, slack);
      const settled = wraps ? first + wrap(snapped - first, n) : snapped;
      if (settled !== place) values[k] = coordinate(grid, axis, settled);
    }
  });
}

/** Gives each parcel the value that it started or entered with, times its compression since. Returns whether all are finite. */
function fill(
  exact: Float64Array,
  { time, logCompression }: Parcels,
  started: Float64Array,
  entered = started,
): boolean {
  for (let k = 0; k < time.length; k++) {
    const value = time[k] > 0 ? entered[k] : started[k];
    exact[k] = logCompression[k] ? value * exp(logCompression[k]) : value;
    if (!Number.isFinite(exact[k])) return false;
  }
  return true;
}

function answering(answer: (grid: Grid, time: number) => ExactValues): Exact {
  return {
    isQuick: true,
    *work(grid, time) {
      yield;
      return answer(grid, time);
    },
  };
}

/** The value that enters at a point of the boundary: that of the nearest side which gives one. */
function enteringFormula({ domain, boundary }: Model): Node | undefined {
  const inlets = boundary.flatMap((sides, axis) =>
    sides.flatMap((condition, side) => {
      const value = enteringValue(condition);
      const scope = { x: input(COORDINATES[axis]), edge: domain[axis][side] };
      return value ? [{ value, distance: equation("|x - edge|", scope) }] : [];
    }),
  );
  if (inlets.every(({ value }) => value === inlets[0].value)) return inlets[0]?.value;
  return inlets.reduce((a, b) => ({
    value: apply("select", apply("less", b.distance, a.distance), b.value, a.value),
    distance: apply("min", a.distance, b.distance),
  })).value;
}

const TYPE_ONE = 'To see errors, give one as "exact".';

/** Why an equation has no exact solution here, if that can be told without looking at its flow. */
export function whyNoExact(model: Model, { solution }: ClosedForms): string | undefined {
  const { flux, source, initial, boundary, grid, isSteady } = model;
  if (solution) return undefined;
  if (model.tank) return "A real flow has no exact solution.";
  const isBare = !source && !isSteady && !(initial instanceof Float64Array);
  if (flux) {
    const isLevel = boundary.flat().every((side) => {
      const value = "value" in side ? constantValue(side.value) : 0;
      return side.kind === "gradient" ? value === 0 : value !== undefined;
    });
    return isBare && isLevel && grid.cells.length === 1 && !hasDiffusion(model)
      ? undefined
      : `With a flux, the exact solution is known only in 1-D, for a formula as the profile, constant boundary values, and no diffusion or source. ${TYPE_ONE}`;
  }
  if (!hasDiffusion(model)) return undefined;
  const isUniform =
    uniformVelocity(model.velocity) && model.diffusivity.every((D) => constantValue(D) !== undefined);
  return isBare && isUniform && periodicAxesOf(model).length === grid.cells.length
    ? undefined
    : `With diffusion, this problem has no known exact solution. ${TYPE_ONE}`;
}

/** A profile that has moved with a uniform flow in a periodic domain. */
function movedAlong({ domain }: Model, profile: Node, distances: readonly number[]): Node {
  const coordinates = domain.map(([low, high], axis) => {
    const scope = { x: input(COORDINATES[axis]), low, high, distance: distances[axis] };
    return [COORDINATES[axis], equation("low + mod(x - distance - low, high - low)", scope)] as const;
  });
  return substitute(profile, Object.fromEntries(coordinates));
}

/** In a steady problem, paths are traced back for this many crossings of the domain at the fastest speed. */
const STEADY_CROSSINGS = 200;

/** How many of its shortest cells would span the domain. */
const cellsToCross = (grid: Grid): number =>
  Math.max(
    ...grid.cells.map((n, axis) => (grid.stretch ? extent(grid, axis) / shortestLength(grid, axis) : n)),
  );

/** Each cell takes the value at the foot of its characteristic, changed by compression and by the source since. */
function byCharacteristics(model: Model, statistics: FlowStatistics, { origin, period }: ClosedForms): Exact {
  const { initial, velocity, source, isSteady } = model;
  const speeds = uniformVelocity(velocity);
  const isLine = model.grid.cells.length === 1;
  const curved = speeds || origin ? undefined : createTracer(model, statistics, isLine ? 1e-12 : 1e-9);
  const slack = curved && !isLine ? 1e-6 : 1e-8;
  const atStart = initial instanceof Float64Array ? cellLookup(initial, model) : formulaLookup(initial);
  const entering = origin ? undefined : enteringFormula(model);
  const atInflow = entering && formulaLookup(entering);
  const integrate = source && sourceIntegrator(model, source);
  const longAgo = (STEADY_CROSSINGS * cellsToCross(model.grid)) / statistics.peakRate;

  return {
    isQuick: !source && (!curved || (isLine && model.grid.cells[0] <= 2000)),
    *work(grid, asked, exact) {
      const time = isSteady ? longAgo : asked;
      const known = period && time % period === 0 ? () => undefined : origin;
      const trace = known ? knownTracer(known, time) : (curved ?? straightTracer(model, speeds!));

      let first = 0;
      for (const parcels of parcelsAtCentres(model, grid, time)) {
        if (!Number.isFinite(time) || !trace(parcels))
          return "The flow cannot be followed back from every cell, so there is no exact solution.";
        if (isSteady && parcels.time.includes(0))
          return "Some fluid never came from an inflow, so there is no exact steady solution.";
        settle(parcels, grid, model, slack);
        // With a source, compression is integrated together with it.
        if (integrate) parcels.logCompression.fill(0);
        const values = exact.subarray(first, first + parcels.time.length);
        if (!fill(values, parcels, atStart(parcels), atInflow?.(parcels)))
          return "There is no exact solution: the profile is not finite where some of the fluid came from.";
        const changed = integrate ? yield* integrate(parcels, values, time) : values;
        if (!changed)
          return "The source cannot be integrated along every path, so there is no exact solution.";
        values.set(changed);
        first += BATCH;
        yield;
      }
      return exact;
    },
  };
}

/** `bounds` holds the initial and boundary values. It is asked for only with a nonlinear flux. */
export function findExactSolution(
  model: Model,
  statistics: FlowStatistics,
  closedForms: ClosedForms,
  bounds: () => Interval,
): Exact {
  const { solution, solutionHoldsUntil = Infinity } = closedForms;
  if (solution) {
    return answering((grid, time) => {
      if (time > solutionHoldsUntil)
        return `The exact solution is known only until t = ${solutionHoldsUntil}.`;
      const values = sampleCells(solution, grid, time).slice();
      return values.every(Number.isFinite)
        ? values
        : "The exact solution's formula is not finite in every cell at this time.";
    });
  }
  const reason = whyNoExact(model, {});
  if (reason) return answering(() => reason);
  if (statistics.meetsWall)
    return answering(
      () => "There is no exact solution: the flow runs into a wall, where the fluid piles up without bound.",
    );
  const profile = model.initial as Node;
  if (model.flux) return entropySolution(model, profile, bounds());
  if (!hasDiffusion(model)) return byCharacteristics(model, statistics, closedForms);
  const speeds = uniformVelocity(model.velocity)!;
  return {
    isQuick: cellCount(model.grid.cells) <= 400,
    work: (grid, time) =>
      diffusedSolution(model, (distances) => movedAlong(model, profile, distances), speeds, grid, time),
  };
}
