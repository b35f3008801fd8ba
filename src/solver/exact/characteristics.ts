import { log, pow } from "../../formula/math.ts";
import { BATCH, createEvaluator } from "../../formula/evaluator.ts";
import { flowStatisticsOf, type FlowStatistics } from "../equation/flow-statistics.ts";
import { divergenceOf, isSteady } from "../equation/velocity.ts";
import { spacing } from "../geometry/grid.ts";
import type { Model } from "../model.ts";
import { ERROR_WEIGHTS, TIMES, WEIGHTS } from "./dormand-prince.ts";
import { breakpointBefore, breakpointsOf } from "./step-breakpoints.ts";
import { enteringValue } from "../boundary-conditions.ts";
import { pathEquationsOf } from "../equation/path-equations.ts";

/** A batch of parcels. Tracing moves each back to time 0, or to where it came in through an inflow boundary. */
export interface Parcels {
  /** An array of coordinates an axis. They are not wrapped round a periodic domain. */
  readonly position: readonly Float64Array[];
  readonly time: Float64Array;
  /** The logarithm of how much each has been concentrated since. Starts at 0. */
  readonly logCompression: Float64Array;
}

/** Returns false if some parcel cannot be followed, as where the flow parts at a jump. */
export type Tracer = (parcels: Parcels) => boolean;

const MOST_ATTEMPTS = 200_000;
/** Enough for the fastest fluid to cross the domain some hundreds of times. */
const ATTEMPTS_TO_LEAVE = 5000;

/**
 * Follows characteristics back with an adaptive step for each parcel. A step
 * is accepted when its error is under `tolerance` times the domain's size.
 */
export function createTracer(model: Model, { peakRate, endTime }: FlowStatistics, tolerance: number): Tracer {
  const breakpoints = breakpointsOf(model, endTime);
  const { grid, velocity, boundary } = model;
  const paths = pathEquationsOf(model);
  const { names } = paths;
  const axes = [...names.keys()];
  const nodes = [...paths.rates, paths.along(divergenceOf(velocity))];
  const isInlet = boundary.map((sides) => sides.map((condition) => enteringValue(condition) !== undefined));
  const hasInlet = isInlet.flat().includes(true);
  const evaluator = createEvaluator(nodes);
  const probe = createEvaluator(nodes, 1);
  const scales = [...paths.scales, 100];
  // The rate is in cells per unit time. Among stretched cells it is that in the shortest, and says little of the speed.
  const fastest = grid.stretch
    ? flowStatisticsOf({ ...model, grid: { cells: grid.cells, domain: grid.domain } }, endTime).peakRate
    : peakRate;
  const crossingTime = Math.min(...grid.cells) / fastest;
  const steady = isSteady(velocity);
  const batch = (): Float64Array => new Float64Array(BATCH);
  const slopes = TIMES.map(() => nodes.map(batch));
  const [start, trial, errors] = [nodes.map(batch), nodes.map(batch), nodes.map(batch)];
  const [startTime, trialTime, lengths] = [batch(), batch(), batch()];

  function combine(into: Float64Array, variable: number, weights: readonly number[], count: number): void {
    into.fill(0, 0, count);
    weights.forEach((weight, stage) => {
      const slope = slopes[stage][variable];
      if (weight) for (let k = 0; k < count; k++) into[k] -= weight * lengths[k] * slope[k];
    });
  }

  /** One Runge-Kutta step back from `start` into `trial`. */
  function attempt(count: number): void {
    TIMES.forEach((fraction, stage) => {
      for (let variable = 0; variable < (stage === 6 ? nodes.length : axes.length); variable++) {
        const [to, from] = [trial[variable], start[variable]];
        combine(to, variable, WEIGHTS[stage], count);
        for (let k = 0; k < count; k++) to[k] += from[k];
      }
      for (let k = 0; k < count; k++) trialTime[k] = startTime[k] - fraction * lengths[k];
      for (const axis of axes) evaluator.set(names[axis], trial[axis]);
      evaluator.set("t", trialTime);
      evaluator.evaluate(count).forEach((values, variable) => slopes[stage][variable].set(values));
    });
    errors.forEach((error, variable) => combine(error, variable, ERROR_WEIGHTS, count));
  }

  /** The share of lane k's step that stays inside an inflow boundary. 1 if all but round-off does. */
  function shareInside(k: number): number {
    let share = 1;
    for (let axis = 0; axis < axes.length; axis++) {
      const [from, to] = [start[axis][k], trial[axis][k]];
      const edge = Math.min(model.domain[axis][1], Math.max(model.domain[axis][0], to));
      if (to === edge || !isInlet[axis][Number(to > edge)]) continue;
      const onEdge = Math.abs(from - edge) <= tolerance * scales[axis];
      share = Math.min(share, onEdge ? 0 : (edge - from) / (to - from));
    }
    return share;
  }

  /**
   * The divergence misses a jump in the velocity, across which the flux u q is what is kept. The step shrinks
   * to almost nothing there, so only very short steps need this check. NaN if the jump has no simple answer.
   */
  function compressionAtJump(k: number): number {
    const speedAlong = (axis: number, moved: number): number => {
      axes.forEach((other) => probe.set(names[other], (other < moved ? trial : start)[other][k]));
      probe.set("t", startTime[k]);
      return probe.evaluate(1)[axis][0];
    };
    let logCompression = 0;
    for (const axis of axes) {
      const [after, before] = [speedAlong(axis, axis), speedAlong(axis, axis + 1)];
      const smooth = Math.abs(slopes[0][axes.length][k] * (trial[axis][k] - start[axis][k]));
      if (Math.abs(after - before) <= 1e-4 * fastest * spacing(grid, grid.isSphere ? 1 : axis) + 10 * smooth)
        continue;
      if (grid.isSphere) return NaN;
      const lap = (x: number): number => Math.floor((x - model.domain[axis][0]) / scales[axis]);
      const isSquareOn = axes.length === 1 || lap(start[axis][k]) !== lap(trial[axis][k]);
      logCompression += isSquareOn ? log(before / after) : NaN;
    }
    return logCompression;
  }

  return ({ position, time, logCompression }) => {
    const state = [...paths.variablesOf(position), logCompression];
    // A long step could stride over a narrow feature of the flow without seeing it.
    const longest = Math.min(crossingTime / 24, steady ? Infinity : time[0] / 16);
    const steps = new Float64Array(time.length).fill(longest);
    let active = Array.from(time.keys()).filter((parcel) => time[parcel] > 0);

    // If reaching time 0 would take too many steps, a path can still be traced to where it entered by an inflow boundary.
    const isInReach = time[0] <= MOST_ATTEMPTS * longest;
    const when = time[0];
    const isStuck = (parcel: number): boolean => time[parcel] > (1 - 1e-6) * when;
    const allowed = isInReach ? MOST_ATTEMPTS : hasInlet ? ATTEMPTS_TO_LEAVE : 0;

    for (let attempts = 0; active.length; attempts++) {
      if (attempts >= allowed || (attempts === ATTEMPTS_TO_LEAVE && active.some(isStuck))) return false;
      active.forEach((parcel, k) => {
        for (let variable = 0; variable < state.length; variable++)
          start[variable][k] = state[variable][parcel];
        startTime[k] = time[parcel];
        lengths[k] = Math.min(steps[parcel], time[parcel] - breakpointBefore(breakpoints, time[parcel]));
      });
      attempt(active.length);
      let lost = false;
      active = active.filter((parcel, k) => {
        let error = 0;
        for (let v = 0; v < state.length; v++)
          error = Math.max(error, Math.abs(errors[v][k]) / (tolerance * scales[v]));
        if (Number.isNaN(error)) error = Infinity;
        steps[parcel] = Math.min(longest, lengths[k] * Math.min(5, Math.max(0.2, 0.9 * pow(error, -0.2))));
        lost ||= error > 1 && steps[parcel] < 1e-18 * longest;
        const share = hasInlet ? shareInside(k) : 1;
        if (share === 0) return false;
        if (share < 1) steps[parcel] = Math.min(steps[parcel], lengths[k] * share * (1 - 1e-3));
        if (share < 1 || error > 1) return true;
        for (let v = 0; v < state.length; v++) state[v][parcel] = trial[v][k];
        if (!velocity.streamFunction && lengths[k] < 1e-5 * crossingTime)
          logCompression[parcel] += compressionAtJump(k);
        lost ||= Number.isNaN(logCompression[parcel]);
        time[parcel] -= lengths[k];
        return time[parcel] > 0;
      });
      if (lost) return false;
    }
    paths.locate(state, position);
    return true;
  };
}
