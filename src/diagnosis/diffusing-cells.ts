import type { Plan } from "../run/plan.ts";
import { faceDiffusivities } from "../solver/equation/diffusivity.ts";
import { volumeFluxes } from "../solver/equation/face-velocities.ts";
import { faceSizes, volumesOf } from "../solver/geometry/cell-sizes.ts";
import { axesOf, cellCount, centres, spacing, type Grid } from "../solver/geometry/grid.ts";

/** One cell's coefficients along each axis. Its diffusivity is the one that would give its diffusion number on equal cells. */
export interface CellCoefficients {
  readonly rates: readonly number[];
  readonly diffusivity: readonly number[];
}

/** In each cell, the mean of some values on its two faces across an axis, over its volume. */
function perCell(grid: Grid, axis: number, onFaces: Float64Array): Float64Array {
  const [[nx], volumes] = [grid.cells, volumesOf(grid)];
  return new Float64Array(cellCount(grid.cells)).map((_, cell) => {
    const low = axis ? cell : cell + Math.floor(cell / nx);
    return (onFaces[low] + onFaces[low + (axis ? nx : 1)]) / (2 * (volumes?.[cell] ?? 1));
  });
}

/** Where the diffusion number varies: the cells with the extremes of the flow, and those where it is greatest and least. */
export function diffusingCells({ model, flowStatistics, entry }: Plan): CellCoefficients[] {
  const { grid } = model;
  const axes = axesOf(grid);
  const diffusivities = axes.map((axis) => {
    const conductances = faceSizes(grid, "conductance", axis);
    return perCell(
      grid,
      axis,
      faceDiffusivities(model, axis).map((D, face) => D * (conductances?.[face] ?? 1)),
    );
  });
  const numbers = diffusivities[0].map((_, cell) =>
    axes.reduce((sum, axis) => sum + diffusivities[axis][cell] / spacing(grid, axis) ** 2, 0),
  );
  const { extremes, extremeCells = [] } = flowStatistics;
  const speeds = volumeFluxes(model)(0).map((values, axis) => perCell(grid, axis, values));

  function ratesIn(cell: number): readonly number[] {
    if (!extremeCells.length) return extremes[0];
    // A long step counts its Courant number by the cosine of the latitude.
    const weight =
      grid.isSphere && entry.method.takesLongSteps
        ? Math.cos(centres(grid, 1)[Math.floor(cell / grid.cells[0])])
        : 1;
    return axes.map((axis) => (Math.abs(speeds[axis][cell]) * (axis ? 1 : weight)) / spacing(grid, axis));
  }

  const [most, least] = [Math.max, Math.min].map((pick) =>
    numbers.indexOf(numbers.reduce((a, b) => pick(a, b))),
  );
  return [
    ...extremeCells.map((cell, k) => ({ cell, rates: extremes[k] })),
    ...[most, least].map((cell) => ({ cell, rates: ratesIn(cell) })),
  ].map(({ cell, rates }) => ({ rates, diffusivity: diffusivities.map((values) => values[cell]) }));
}
