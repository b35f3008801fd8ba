import { exp, squared } from "../../formula/math.ts";
import { constantValue, type Node } from "../../formula/graph.ts";
import { axesOf, centres, spacing, wrap, type Grid } from "../geometry/grid.ts";
import { latticeSampler } from "../geometry/sampling.ts";
import type { Model } from "../model.ts";

/** The profile is sampled at least this many times in a cell, and at most this many times along an axis, in 1-D and 2-D. */
const LEAST_PER_CELL = [32, 4];
const MOST_SAMPLES = [2 ** 20, 2048];
/** A Gaussian is below round-off this many standard deviations from its centre. */
const REACH = 8.5;

interface Kernel {
  /** The points along the axis at which the profile is sampled. */
  readonly points: Float64Array;
  /** The first sample that a cell reads, and the weights from there on. */
  readonly weightsOf: (cell: number) => { first: number; weights: Float64Array };
}

/** A Gaussian on a periodic lattice of `count` points. Its centre and its standard deviation are in spacings of that lattice. */
function gaussian(count: number, centre: number, width: number): ReturnType<Kernel["weightsOf"]> {
  if (width > 2 * count) return { first: 0, weights: new Float64Array(count).fill(1 / count) };
  const [first, length] = [Math.floor(centre - REACH * width), Math.ceil(2 * REACH * width) + 2];
  const weights = new Float64Array(Math.min(count, length));
  for (let k = 0; k < length; k++)
    weights[k % count] += exp(-squared((first + k - centre) / width) / 2) / (width * Math.sqrt(2 * Math.PI));
  return { first: wrap(first, count), weights };
}

/** The Gaussian of an axis on the lattice of samples. Nothing if it is too narrow for any. */
function kernelOf(grid: Grid, axis: number, distance: number, deviation: number): Kernel | undefined {
  const xs = centres(grid, axis);
  if (!deviation) return { points: xs, weightsOf: (first) => ({ first, weights: Float64Array.of(1) }) };
  const [n, dx, rank] = [grid.cells[axis], spacing(grid, axis), grid.cells.length - 1];
  const most = Math.max(1, Math.floor(MOST_SAMPLES[rank] / n));
  const parts = Math.min(most, Math.max(LEAST_PER_CELL[rank], Math.ceil((1.5 * dx) / deviation)));
  const [count, width] = [n * parts, (deviation / dx) * parts];
  if (width < 1.2) return undefined;
  const around = (x: number): ReturnType<typeof gaussian> =>
    gaussian(count, ((x - distance - grid.domain[axis][0]) / dx) * parts - 0.5, width);
  // On equal cells every centre has the same weights.
  const { first, weights } = around(xs[0]);
  return {
    points: centres({ cells: [count], domain: [grid.domain[axis]] }, 0),
    weightsOf: (cell) =>
      grid.stretch ? around(xs[cell]) : { first: (first + cell * parts) % count, weights },
  };
}

/** Convolves each row of samples, and gives the result transposed, so that the next axis runs fastest. */
function* convolve(
  samples: Float64Array,
  n: number,
  { points, weightsOf }: Kernel,
): Generator<void, Float64Array<ArrayBuffer>> {
  const count = points.length;
  const rows = samples.length / count;
  const result = new Float64Array(n * rows);
  for (let i = 0; i < n; i++) {
    const { first, weights } = weightsOf(i);
    for (let row = 0; row < rows; row++) {
      let sum = 0;
      for (let k = 0, at = first; k < weights.length; k++, at = at + 1 < count ? at + 1 : 0)
        sum += weights[k] * samples[row * count + at];
      result[i * rows + row] = sum;
    }
    if (rows > 1 || i % 64 === 63) yield;
  }
  return result;
}

/**
 * In a uniform periodic flow with constant diffusivity, the solution is the profile, moved and convolved with a Gaussian
 * of variance 2 D t along each axis. The midpoint rule gives that to round-off for a smooth profile.
 */
export function* diffusedSolution(
  { diffusivity }: Model,
  movedProfile: (distances: readonly number[]) => Node,
  speeds: readonly number[],
  grid: Grid,
  time: number,
): Generator<void, Float64Array<ArrayBuffer> | string> {
  const deviations = diffusivity.map((D) => Math.sqrt(2 * constantValue(D)! * time));
  const kernels = axesOf(grid).map((axis) => kernelOf(grid, axis, speeds[axis] * time, deviations[axis]));
  if (!kernels.every((kernel) => kernel !== undefined))
    return "So little has diffused by this time that the exact solution cannot be resolved.";
  // Along an axis with diffusion, the kernel does the moving.
  const profile = movedProfile(speeds.map((speed, axis) => (deviations[axis] ? 0 : speed * time)));
  let values = latticeSampler(
    profile,
    kernels[0].points,
    kernels[1]?.points ?? Float64Array.of(0),
  )(0).slice();
  for (const axis of axesOf(grid)) values = yield* convolve(values, grid.cells[axis], kernels[axis]);
  return values.every(Number.isFinite)
    ? values
    : "There is no exact solution: the profile is not finite between the cell centres.";
}
