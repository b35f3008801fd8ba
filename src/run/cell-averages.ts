import { cos, pow } from "../formula/math.ts";
import { axesOf, cellCount, centres, spacing, type Grid } from "../solver/geometry/grid.ts";
import { maxAbs, maxAbsDifference } from "../solver/linear/vectors.ts";

/** A field's values at the centres of a grid's cells, or why there are none. The work may pause. */
export type PointValues = (grid: Grid) => Generator<void, Float64Array | string>;

/** Three-point Gauss quadrature: each point's place in a cell, from its centre, and its weight. */
const GAUSS = [
  [-Math.sqrt(0.15), 5 / 18],
  [0, 8 / 18],
  [Math.sqrt(0.15), 5 / 18],
];

/** The quadrature over each of `parts` equal parts of a cell along every axis. */
function* quadrature(
  valuesOn: PointValues,
  grid: Grid,
  parts: number,
): Generator<void, Float64Array<ArrayBuffer> | string> {
  const cells = grid.cells.map((n) => n * parts);
  const [width, isLine] = [cells[0], grid.cells.length === 1];
  const [means, weights] = [0, 1].map(() => new Float64Array(cellCount(grid.cells)));
  for (const alongX of GAUSS) {
    for (const alongY of isLine ? [[0, 1]] : GAUSS) {
      const shift = [alongX[0], alongY[0]];
      const domain = axesOf(grid).map((axis) => {
        const distance = (shift[axis] * spacing(grid, axis)) / parts;
        return [grid.domain[axis][0] + distance, grid.domain[axis][1] + distance] as const;
      });
      const points = { ...grid, cells, domain, derived: { counts: cells, of: grid, parts, shift } };
      const values = yield* valuesOn(points);
      if (typeof values === "string") return values;
      const areas = centres(points, 1).map((y) => (grid.isSphere ? cos(y) : 1));
      for (let k = 0; k < values.length; k++) {
        const row = Math.floor(k / width);
        const cell = Math.floor((k % width) / parts) + grid.cells[0] * Math.floor(row / parts);
        const weight = alongX[1] * alongY[1] * areas[row];
        means[cell] += weight * values[k];
        weights[cell] += weight;
      }
    }
  }
  return means.map((sum, cell) => sum / weights[cell]);
}

/**
 * The mean of a field over each cell. The cells are divided until the means stop changing, or until that would take more
 * than `mostParts` in all. So a smooth field's are exact, and a jump inside a cell is placed to within one part.
 */
export function* cellAverages(
  valuesOn: PointValues,
  grid: Grid,
  mostParts: number,
): Generator<void, Float64Array<ArrayBuffer> | string> {
  const finest = Math.max(1, Math.floor(pow(mostParts / cellCount(grid.cells), 1 / grid.cells.length)));
  // With too few parts at first, two estimates could both miss a jump near the edge of a cell, and so agree.
  let parts = Math.max(1, Math.min(grid.cells.length === 1 ? 32 : 2, Math.floor(finest / 4)));
  let means = yield* quadrature(valuesOn, grid, parts);
  while (typeof means !== "string" && parts < finest) {
    const finer = yield* quadrature(valuesOn, grid, (parts = Math.min(finest, 4 * parts)));
    if (typeof finer !== "string" && maxAbsDifference(means, finer) <= 1e-12 * maxAbs(finer)) return finer;
    means = finer;
  }
  return means;
}
