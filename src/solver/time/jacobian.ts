import { isPeriodic } from "../boundary-conditions.ts";
import { axesOf, cellCount, wrap } from "../geometry/grid.ts";
import { banded } from "../linear/banded.ts";
import type { Model } from "../model.ts";

/**
 * An order of the cells that keeps neighbours close, so that a matrix that couples cells up to `reach` apart along an
 * axis has a narrow band. The shorter axis runs fastest. A periodic axis is taken from both ends in turn.
 */
export function bandedOrder(
  model: Model,
  reach: number,
): { band: number; placeOf: (cell: number) => number } {
  const [nx, ny = 1] = model.grid.cells;
  const spread = [0, 1].map((axis) => (axis < model.boundary.length && isPeriodic(model, axis) ? 2 : 1));
  const along = (axis: number, i: number, n: number): number =>
    spread[axis] === 1 ? i : Math.min(2 * i, 2 * (n - i) - 1);
  const isXFastest = nx * spread[1] <= ny * spread[0];
  return {
    band: Math.min(nx * ny - 1, reach * (isXFastest ? nx * spread[1] : ny * spread[0])),
    placeOf(cell) {
      const [i, j] = [along(0, cell % nx, nx), along(1, Math.floor(cell / nx), ny)];
      return isXFastest ? j * nx + i : i * ny + j;
    },
  };
}

/**
 * Factors the Jacobian of a residual that couples cells up to `reach` apart along each axis, and returns a function that
 * applies its inverse; or nothing if it is singular. Cells too far apart to meet in one equation share a colour, and are
 * perturbed together, so it takes few evaluations.
 */
export function inverseJacobian(
  model: Model,
  reach: number,
  residualOf: (q: Float64Array) => Float64Array,
  q: Float64Array,
  perturbation: number,
): ((residual: Float64Array, into?: Float64Array) => Float64Array) | undefined {
  const { grid } = model;
  const [count, nx, period] = [cellCount(grid.cells), grid.cells[0], 2 * reach + 1];
  const { band, placeOf } = bandedOrder(model, reach);
  const places = new Int32Array(count).map((_, cell) => placeOf(cell));
  const matrix = banded(count, band);
  const indexOf = (cell: number, axis: number): number => (axis ? Math.floor(cell / nx) : cell % nx);

  // On a periodic axis the cells after the last whole period have colours of their own.
  const colourAlong = (cell: number, axis: number): number => {
    const [i, n] = [indexOf(cell, axis), grid.cells[axis]];
    return (i % period) + (isPeriodic(model, axis) && i >= n - (n % period) ? period : 0);
  };
  const colours = places.map((_, cell) =>
    axesOf(grid).reduce((colour, axis) => 2 * period * colour + colourAlong(cell, axis), 0),
  );

  const base = residualOf(q);
  for (const colour of new Set(colours)) {
    const moved = residualOf(
      q.map((value, cell) => (colours[cell] === colour ? value + perturbation : value)),
    );
    colours.forEach((own, cell) => {
      if (own !== colour) return;
      for (const axis of axesOf(grid)) {
        const [i, n] = [indexOf(cell, axis), grid.cells[axis]];
        for (let k = i - reach; k <= i + reach; k++) {
          if (!isPeriodic(model, axis) && (k < 0 || k >= n)) continue;
          const row = cell + (wrap(k, n) - i) * (axis ? nx : 1);
          matrix.set(places[row], places[cell], (moved[row] - base[row]) / perturbation);
        }
      }
    });
  }
  if (!matrix.factor()) return undefined;
  const ordered = new Float64Array(count);
  return (residual, solution = new Float64Array(count)) => {
    for (let cell = 0; cell < count; cell++) ordered[places[cell]] = residual[cell];
    matrix.solve(ordered);
    for (let cell = 0; cell < count; cell++) solution[cell] = ordered[places[cell]];
    return solution;
  };
}
