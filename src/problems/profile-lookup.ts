import { batchFunction } from "../formula/batch-function.ts";
import type { Node } from "../formula/graph.ts";
import type { Parcels } from "../solver/exact/characteristics.ts";
import { coordinate, placeAt, wrap, type Grid } from "../solver/geometry/grid.ts";
import type { Model } from "../solver/model.ts";
import { periodicAxesOf } from "../solver/boundary-conditions.ts";

/** Gives a profile's value at each fluid parcel of a batch. */
type Lookup = (parcels: Parcels) => Float64Array;

/** Rounds a distance in cells to a whole or a half, if it is within `slack` of one. */
export function snap(cells: number, slack: number): number {
  const nearest = Math.floor(2 * cells + 0.5) / 2;
  return Math.abs(cells - nearest) < slack ? nearest : cells;
}

export function formulaLookup(formula: Node): Lookup {
  const valuesAt = batchFunction([formula]);
  return ({ position: [x, y = 0], time }) => valuesAt({ x, y, t: time }, time.length)[0];
}

/** A place counted in cells from the first centre. It is linear in x from each centre to the next. */
function centredPlace(grid: Grid, axis: number, x: number): number {
  const place = placeAt(grid, axis, x) - 0.5;
  if (!grid.stretch) return place;
  const [from, to] = [0.5, 1.5].map((offset) => coordinate(grid, axis, Math.floor(place) + offset));
  return Math.floor(place) + (x - from) / (to - from);
}

/** Interpolates cell values linearly. Beyond the outermost centres, they are periodic or else constant. */
export function interpolator(
  values: Float64Array,
  grid: Grid,
  periodicAxes: readonly number[] = [],
): (point: readonly number[]) => number {
  const index = (i: number, n: number, axis: number): number =>
    periodicAxes.includes(axis) ? wrap(i, n) : Math.min(n - 1, Math.max(0, i));

  function interpolate(point: readonly number[], axis: number, offset: number): number {
    if (axis < 0) return values[offset];
    const n = grid.cells[axis];
    const place = snap(centredPlace(grid, axis, point[axis]), 1e-9);
    const low = Math.floor(place);
    const a = interpolate(point, axis - 1, offset * n + index(low, n, axis));
    return place === low
      ? a
      : a + (place - low) * (interpolate(point, axis - 1, offset * n + index(low + 1, n, axis)) - a);
  }
  return (point) => interpolate(point, grid.cells.length - 1, 0);
}

/** In a uniform flow, linear interpolation of the given cell values gives the exact cell means of the shifted field. */
export function cellLookup(values: Float64Array, model: Model): Lookup {
  const valueAt = interpolator(values, model.grid, periodicAxesOf(model));
  return ({ position, time }) => time.map((_, k) => valueAt(position.map((axis) => axis[k])));
}
