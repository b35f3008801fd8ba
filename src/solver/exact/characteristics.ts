import { log } from "../../formula/math.ts";
import { BATCH, createEvaluator } from "../../formula/evaluator.ts";
import { flowStatisticsOf, type FlowStatistics } from "../equation/flow-statistics.ts";
import { divergenceOf, isSteady } from "../equation/velocity.ts";
import { spacing } from "../geometry/grid.ts";
import type { Model } from "../model.ts";
import { pathStepper } from "./path-stepper.ts";
import { breakpointBefore, breakpointsOf } from "./step-breakpoints.ts";
import { enteringValue } from "../boundary-conditions.ts";
import { pathEquationsOf } from "../equation/path-equations.ts";

/** A batch of parcels, all at one time. Tracing moves each back to time 0, or to where it came in through an inflow boundary. */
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
function compileTracer(model: Model, { peakRate, endTime }: FlowStatistics, tolerance: number): Tracer {
  const breakpoints = breakpointsOf(model, endTime);
  const { grid, velocity, boundary } = model;
  const paths = pathEquationsOf(model);
  const { names } = paths;
  const axes = [...names.keys()];
  const nodes = [...paths.rates, paths.along(divergenceOf(velocity))];
  const isInlet = boundary.map((sides) => sides.map((condition) => enteringValue(condition) !== undefined));
  const hasInlet = isInlet.flat().includes(true);
  const probe = createEvaluator(nodes, 1);
  const scales = [...paths.scales, 100];
  // The rate is in cells per unit time. Among stretched cells it is that in the shortest, and says little of the speed.
  const fastest = grid.stretch
    ? flowStatisticsOf({ ...model, grid: { cells: grid.cells, domain: grid.domain } }, endTime).peakRate
    : peakRate;
  const crossingTime = Math.min(...grid.cells) / fastest;
  const steady = isSteady(velocity);
  const { start, trial, firstSlopes, lastSlopes, times, lengths, errors, findSlopes, attempt, growthAt } =
    pathStepper(
      nodes,
      names,
      scales.map((scale) => tolerance * scale),
    );
  /** For each lane: its parcel, and the step that it would next take. */
  const [parcelAt, steps] = [new Int32Array(BATCH), new Float64Array(BATCH)];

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
      probe.set("t", times[k]);
      return probe.evaluate(1)[axis][0];
    };
    let logCompression = 0;
    for (const axis of axes) {
      const [after, before] = [speedAlong(axis, axis), speedAlong(axis, axis + 1)];
      const smooth = Math.abs(firstSlopes[axes.length][k] * (trial[axis][k] - start[axis][k]));
      if (Math.abs(after - before) <= 1e-4 * fastest * spacing(grid, grid.isSphere ? 1 : axis) + 10 * smooth)
        continue;
      if (grid.isSphere) return NaN;
      const lap = (x: number): number => Math.floor((x - model.domain[axis][0]) / scales[axis]);
      const isSquareOn = axes.length === 1 || lap(start[axis][k]) !== lap(trial[axis][k]);
      logCompression += isSquareOn ? log(before / after) : NaN;
    }
    return logCompression;
  }

  const carried = [...start, ...firstSlopes, times, steps, parcelAt];

  /** Takes or rejects the step that each of the first lanes has tried. Returns how many are still going, or -1 if one is lost. */
  function settle(
    count: number,
    longest: number,
    state: readonly Float64Array[],
    time: Float64Array,
  ): number {
    const shortest = velocity.streamFunction ? 0 : 1e-5 * crossingTime;
    let active = count;
    // Going down, the lane that fills the place of one that has ended is already settled.
    for (let k = count - 1; k >= 0; k--) {
      const error = errors[k];
      const length = lengths[k];
      // The longest step, with an error under 0.9^5, can only be followed by another.
      steps[k] = error < 0.59 && length === longest ? longest : Math.min(longest, length * growthAt(k));
      if (error > 1 && steps[k] < 1e-18 * longest) return -1;
      const share = hasInlet ? shareInside(k) : 1;
      if (share < 1) steps[k] = Math.min(steps[k], length * share * (1 - 1e-3));
      else if (error <= 1) {
        if (length < shortest && Number.isNaN((trial[axes.length][k] += compressionAtJump(k)))) return -1;
        for (let v = 0; v < start.length; v++) {
          start[v][k] = trial[v][k];
          firstSlopes[v][k] = lastSlopes[v][k];
        }
        times[k] -= length;
      }
      if (share !== 0 && times[k] > 0) continue;
      for (let v = 0; v < start.length; v++) state[v][parcelAt[k]] = start[v][k];
      time[parcelAt[k]] = times[k];
      if (k < --active) for (const values of carried) values[k] = values[active];
    }
    return active;
  }

  return ({ position, time, logCompression }) => {
    const state = [...paths.variablesOf(position), logCompression];
    const when = time[0];
    // A long step could stride over a narrow feature of the flow without seeing it.
    const longest = Math.min(crossingTime / 24, steady ? Infinity : when / 16);
    let active = when > 0 ? time.length : 0;
    state.forEach((values, v) => start[v].set(values));
    times.set(time);
    steps.fill(longest);
    for (let k = 0; k < active; k++) parcelAt[k] = k;
    findSlopes(active);

    // If reaching time 0 would take too many steps, a path can still be traced to where it entered by an inflow boundary.
    const isInReach = when <= MOST_ATTEMPTS * longest;
    const isStuck = (reached: number): boolean => reached > (1 - 1e-6) * when;
    const allowed = isInReach ? MOST_ATTEMPTS : hasInlet ? ATTEMPTS_TO_LEAVE : 0;

    for (let attempts = 0; active; attempts++) {
      if (attempts >= allowed || (attempts === ATTEMPTS_TO_LEAVE && times.subarray(0, active).some(isStuck)))
        return false;
      for (let k = 0, from = NaN, room = 0; k < active; k++) {
        if (times[k] !== from) room = (from = times[k]) - breakpointBefore(breakpoints, from);
        lengths[k] = Math.min(steps[k], room);
      }
      attempt(active);
      active = settle(active, longest, state, time);
      if (active < 0) return false;
    }
    paths.locate(state, position);
    return true;
  };
}

/** Compiling waits until a path is asked for. */
export function createTracer(model: Model, statistics: FlowStatistics, tolerance: number): Tracer {
  let tracer: Tracer | undefined;
  return (parcels) => (tracer ??= compileTracer(model, statistics, tolerance))(parcels);
}
