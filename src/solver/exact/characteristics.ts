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

  const [atStart, atEnd] = [
    [...start, ...firstSlopes],
    [...trial, ...lastSlopes],
  ];
  const carried = [...atStart, times, steps];
  const hasEnded = new Uint8Array(BATCH);
  const shortest = velocity.streamFunction ? 0 : 1e-5 * crossingTime;

  /** Takes or rejects the step that each of the first lanes has tried, and chooses the next. Returns false if a parcel is lost. */
  function judge(count: number, longest: number): boolean {
    for (let k = 0; k < count; k++) {
      const error = errors[k];
      const length = lengths[k];
      const share = hasInlet ? shareInside(k) : 1;
      if (share === 1 && error <= 1) {
        if (length < shortest && Number.isNaN((trial[axes.length][k] += compressionAtJump(k)))) return false;
        times[k] -= length;
      } else {
        for (let v = 0; v < atStart.length; v++) atEnd[v][k] = atStart[v][k];
      }
      hasEnded[k] = Number(share === 0 || times[k] <= 0);
      // With an error under 0.9^5 a step grows, which the longest cannot.
      if (hasEnded[k] || (share === 1 && error < 0.59 && length >= longest)) continue;
      steps[k] = Math.min(longest, length * growthAt(k));
      if (error > 1 && steps[k] < 1e-18 * longest) return false;
      if (share < 1) steps[k] = Math.min(steps[k], length * share * (1 - 1e-3));
    }
    atStart.forEach((values, v) => values.set(atEnd[v].subarray(0, count)));
    return true;
  }

  /** Hands back each parcel whose path has ended, and gives its lane to the last. Returns how many are left. */
  function retire(count: number, state: readonly Float64Array[], time: Float64Array): number {
    let active = count;
    for (let k = count - 1; k >= 0; k--) {
      if (!hasEnded[k]) continue;
      for (let v = 0; v < start.length; v++) state[v][parcelAt[k]] = start[v][k];
      time[parcelAt[k]] = times[k];
      if (k === --active) continue;
      for (const values of carried) values[k] = values[active];
      parcelAt[k] = parcelAt[active];
    }
    return active;
  }

  /** A step stops at a breakpoint or at time 0, and does not leave a remainder that is only round-off. */
  function chooseLengths(count: number): void {
    for (let k = 0, from = NaN, room = 0; k < count; k++) {
      if (times[k] !== from) room = (from = times[k]) - breakpointBefore(breakpoints, from);
      lengths[k] = room < steps[k] * (1 + 1e-12) ? room : steps[k];
    }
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
      chooseLengths(active);
      attempt(active);
      if (!judge(active, longest)) return false;
      active = retire(active, state, time);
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
