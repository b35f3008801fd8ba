import { createEvaluator } from "../../formula/evaluator.ts";
import { constantValue } from "../../formula/graph.ts";
import type { Field } from "../../charts/chart.ts";
import type { Experiment } from "../../setup/resolve.ts";
import { isPeriodic } from "../../solver/boundary-conditions.ts";
import { pathEquationsOf } from "../../solver/equation/path-equations.ts";
import { centres, wrap, type Interval } from "../../solver/geometry/grid.ts";
import type { Model } from "../../solver/model.ts";
import { initialField, rangeOf } from "../data/initial-field.ts";

/** The part of the domain that holds the feature at one time. Along a periodic axis it may reach past an end. */
export interface FeatureWindow {
  readonly ranges: readonly Interval[];
  /** How far it has moved along each axis since time 0. */
  readonly offsets: readonly number[];
}

/** The feature is where the field is steeper than this many times its range over the length of the domain. */
const LEAST_SLOPE = 0.25;
/** Numerical diffusion spreads a jump over about sqrt(N) of N cells. In those units: the margin on each side, and the least width. */
const [MARGIN, LEAST_WIDTH] = [{ line: 0.9, map: 0.65 }, 2.5];
/** Physical diffusion adds a margin of this many standard deviations. */
const DEVIATIONS = 2.5;
const MAX_MARKERS = 96;
/** The longest step along a path, as a fraction of the domain, and the limits on the number of steps. */
const [STRIDE, MIN_STEPS, MAX_STEPS] = [0.02, 64, 2000];

const lengthOf = ([low, high]: Interval): number => high - low;
const middleOf = ([low, high]: Interval): number => (low + high) / 2;

/** Moves the coordinates that are before the widest gap on by a period, so that a feature across the ends is in one piece. */
function inOnePiece(coordinates: Float64Array, period: number): Float64Array {
  const sorted = coordinates.toSorted();
  const gaps = sorted.map((x, k) => x - (k ? sorted[k - 1] : sorted.at(-1)! - period));
  const start = sorted[gaps.indexOf(rangeOf(gaps)[1])];
  return coordinates.map((x) => (x < start ? x + period : x));
}

/** The coordinates, an array for each axis, of the faces across which a field is steep. */
function steepPoints({ values, grid }: Field, model: Model): Float64Array[] {
  const positions = grid.cells.map((_, axis) => centres(grid, axis));
  const [nx] = grid.cells;
  const range = lengthOf(rangeOf(values));
  const points: number[][] = grid.cells.map(() => []);
  grid.cells.forEach((count, axis) => {
    const [stride, length, along] = [axis ? nx : 1, lengthOf(model.domain[axis]), positions[axis]];
    for (let k = 0; k < values.length; k++) {
      const i = axis ? Math.floor(k / nx) : k % nx;
      if (i + 1 === count && !isPeriodic(model, axis)) continue;
      const next = (i + 1) % count;
      const gap = along[next] - along[i] + (next ? 0 : length);
      const rise = Math.abs(values[k + (next - i) * stride] - values[k]);
      if (!(rise > (LEAST_SLOPE * range * gap) / length)) continue;
      points.forEach((list, a) =>
        list.push(a === axis ? along[i] + gap / 2 : positions[a][a ? Math.floor(k / nx) : k % nx]),
      );
    }
  });
  return points.map((list, axis) =>
    isPeriodic(model, axis) && list.length
      ? inOnePiece(Float64Array.from(list), lengthOf(model.domain[axis]))
      : Float64Array.from(list),
  );
}

/** A few of many points, among them the outermost. */
function thinned(points: readonly Float64Array[]): Float64Array[] {
  const count = points[0].length;
  const kept = [
    ...points.flatMap((along) => rangeOf(along).map((end) => along.indexOf(end))),
    ...Array.from({ length: MAX_MARKERS }, (_, k) => Math.floor((k * count) / MAX_MARKERS)),
  ];
  return points.map((along) => Float64Array.from(new Set(kept), (k) => along[k]));
}

/** The bounding box of some markers as they move with the flow, at equally spaced times, by the classical Runge-Kutta method. */
function boxesAlongFlow(model: Model, start: readonly Float64Array[], endTime: number): Interval[][] {
  const { names, rates } = pathEquationsOf(model);
  const count = start[0].length;
  const evaluator = createEvaluator(rates, count);
  type State = readonly Float64Array[];
  function velocity(points: State, time: number): State {
    names.forEach((name, axis) => evaluator.set(name, points[axis]));
    evaluator.set("t", time);
    return evaluator.evaluate(count).map((speeds) => speeds.map((u) => (Number.isFinite(u) ? u : 0)));
  }
  const moved = (points: State, speeds: State, dt: number): State =>
    points.map((along, axis) => along.map((x, k) => x + dt * speeds[axis][k]));
  const crossings = [0, 0.3, 0.7].flatMap((part) =>
    velocity(start, part * endTime).map(
      (speeds, axis) => (endTime * Math.max(...speeds.map(Math.abs))) / lengthOf(model.domain[axis]),
    ),
  );
  const steps = Math.max(MIN_STEPS, Math.min(MAX_STEPS, Math.ceil(Math.max(...crossings) / STRIDE)));
  const dt = endTime / steps;
  const boxes = [start.map(rangeOf)];
  for (let step = 0, points = start; step < steps; step++) {
    const t = step * dt;
    const k1 = velocity(points, t);
    const k2 = velocity(moved(points, k1, dt / 2), t + dt / 2);
    const k3 = velocity(moved(points, k2, dt / 2), t + dt / 2);
    const k4 = velocity(moved(points, k3, dt), t + dt);
    points = [k1, k2, k2, k3, k3, k4].reduce((sum, slope) => moved(sum, slope, dt / 6), points);
    boxes.push(points.map(rangeOf));
  }
  return boxes;
}

/** The share of the domain that holds all of some boxes' sizes, with margins. It is the same on both axes, so a map keeps its shape. */
function shareFor({ model, entries }: Experiment, boxes: readonly Interval[][], endTime: number): number {
  const margin = model.domain.length === 1 ? MARGIN.line : MARGIN.map;
  const shares = model.domain.map((side, axis) => {
    const smear = Math.min(...entries.map(({ cells = model.grid.cells }) => cells[axis])) ** -0.5;
    const diffused = DEVIATIONS * Math.sqrt(2 * (constantValue(model.diffusivity[axis]) ?? 0) * endTime);
    const widest = Math.max(...boxes.map((box) => lengthOf(box[axis]))) + 2 * diffused;
    return Math.max(widest / lengthOf(side) + 2 * margin * smear, LEAST_WIDTH * smear);
  });
  return Math.min(1, Math.max(...shares));
}

/** A window about a centre. It stops at the end of an axis that is not periodic. */
const rangesAbout = (model: Model, centre: readonly number[], share: number): Interval[] =>
  model.domain.map(([low, high], axis) => {
    const half = (share * (high - low)) / 2;
    const middle = isPeriodic(model, axis)
      ? low + wrap(centre[axis] - low, high - low)
      : Math.max(low + half, Math.min(high - half, centre[axis]));
    return [middle - half, middle + half];
  });

const windowOf = (ranges: readonly Interval[], first: readonly Interval[]): FeatureWindow => ({
  ranges,
  offsets: ranges.map((range, axis) => middleOf(range) - middleOf(first[axis])),
});

/** Gives the window at a time, from the field at that time if the flow alone does not tell. */
export type Follower = (time: number, field: () => Field) => FeatureWindow;

/**
 * Follows the fluid in which the initial field varies, with a window of fixed size. A shock does not move with any fluid,
 * and a front may come in through a boundary, so in 1-D those are found in the field at each time.
 * There is no follower where it would show the whole domain at rest.
 */
export function followerOf(experiment: Experiment, endTime: number): Follower | undefined {
  const { model } = experiment;
  const isLine = model.domain.length === 1;
  if (model.isSteady || model.tank || model.grid.isSphere || !(endTime > 0)) return undefined;
  const points = steepPoints(initialField(model, isLine ? 2000 : 128), model);
  const hasFeature = points[0].length > 0;

  if (model.flux || !hasFeature) {
    if (!isLine) return undefined;
    const rangesOf = ([along]: readonly Float64Array[]): readonly Interval[] => {
      if (!along.length) return model.domain;
      const box = [rangeOf(along)];
      // The size changes in coarse steps, so that the scale is mostly steady.
      const share = 1.5 ** Math.ceil(Math.log(shareFor(experiment, [box], 0)) / Math.log(1.5));
      return share < 1 ? rangesAbout(model, box.map(middleOf), share) : model.domain;
    };
    const first = rangesOf(points);
    return (_, field) => windowOf(rangesOf(steepPoints(field(), model)), first);
  }

  const boxes = boxesAlongFlow(model, thinned(points), endTime);
  const share = shareFor(experiment, boxes, endTime);
  const path = boxes.map((box) => box.map(middleOf));
  const first = rangesAbout(model, path[0], share);
  const travels = (side: Interval, axis: number): boolean =>
    isPeriodic(model, axis) && path.some((at) => Math.abs(at[axis] - path[0][axis]) > lengthOf(side) / 20);
  if (share > 0.95 && !model.domain.some(travels)) return undefined;
  return (time) => {
    const place = Math.min(1, time / endTime) * (path.length - 1);
    const [before, after] = [path[Math.floor(place)], path[Math.ceil(place)]];
    const centre = before.map((x, axis) => x + (place % 1) * (after[axis] - x));
    return windowOf(rangesAbout(model, centre, share), first);
  };
}
