import { sin } from "../../formula/math.ts";
import { coordinate, hasEqualCells, spacing, type Grid } from "./grid.ts";

/**
 * The sizes of a grid's cells and faces. Each is relative to that of a plane cell of the mean spacing, so on equal cells
 * all are 1. Those of a face, which is stored with the cell on its high side, are for the faces across some axis.
 *
 * - volume: of a cell.
 * - length: of a cell, along the axis.
 * - area: of a face.
 * - gap: between the centres on the two sides of a face.
 * - conductance: area over gap, which scales the diffusion across a face.
 */
export type Size = "volume" | "length" | "area" | "gap" | "conductance";

/** Every size is a factor that depends on the column times one that depends on the row. Both hold for ghost cells too. */
type Factor = (index: number) => number;
const UNIT: Factor = () => 1;

function planeFactor(grid: Grid, size: Size, axis: number, along: number): Factor {
  if (!grid.stretch || along >= grid.cells.length) return UNIT;
  const width: Factor = (i) =>
    (coordinate(grid, along, i + 1) - coordinate(grid, along, i)) / spacing(grid, along);
  if (along !== axis) return size === "length" || size === "gap" ? UNIT : width;
  const gap: Factor = (i) =>
    (coordinate(grid, along, i + 0.5) - coordinate(grid, along, i - 0.5)) / spacing(grid, along);
  return { volume: width, length: width, area: UNIT, gap, conductance: (i: number) => 1 / gap(i) }[size];
}

/** On the sphere, sizes depend on the latitude alone. */
function latitudeFactor(grid: Grid, size: Size, axis: number): Factor {
  const dy = spacing(grid, 1);
  // Measured from the nearer pole, the cosine is exactly 0 there, and the same in both hemispheres.
  const cosine: Factor = (place) => Math.abs(sin(dy * Math.min(place, grid.cells[1] - place)));
  // This is sin(top) - sin(bottom), without the cancellation.
  if (size === "volume") return (j) => (cosine(j + 0.5) * 2 * sin(dy / 2)) / dy;
  if (axis === 1) return size === "area" || size === "conductance" ? cosine : UNIT;
  return size === "area"
    ? UNIT
    : size === "conductance"
      ? (j) => 1 / cosine(j + 0.5)
      : (j) => cosine(j + 0.5);
}

/** A size on a block of cells or faces, x running fastest, from the index `first` along each axis. */
export function sizesIn(
  grid: Grid,
  size: Size,
  axis: number,
  [width, rows = 1]: readonly number[],
  first: readonly number[] = [0, 0],
): Float64Array {
  const factors = grid.isSphere
    ? [UNIT, latitudeFactor(grid, size, axis)]
    : [0, 1].map((along) => planeFactor(grid, size, axis, along));
  const columns = new Float64Array(width).map((_, i) => factors[0](first[0] + i));
  const sizes = new Float64Array(width * rows);
  for (let j = 0; j < rows; j++) {
    const factor = factors[1](first[1] + j);
    for (let i = 0; i < width; i++) sizes[j * width + i] = columns[i] * factor;
  }
  return sizes;
}

/** How many faces across `axis` there are in a row, and how many rows of them. */
export function faceShape({ cells: [nx, ny = 1] }: Grid, axis: number): [number, number] {
  return axis === 0 ? [nx + 1, ny] : [nx, ny + 1];
}

/** The volume of every cell, unless they are equal. */
export const volumesOf = (grid: Grid): Float64Array | undefined =>
  hasEqualCells(grid) ? undefined : sizesIn(grid, "volume", 0, grid.cells);

/** A size on every face across an axis, unless the cells are equal. */
export const faceSizes = (grid: Grid, size: Size, axis: number): Float64Array | undefined =>
  hasEqualCells(grid) ? undefined : sizesIn(grid, size, axis, faceShape(grid, axis));

/** The length of the shortest cell along an axis, in the units of the domain. */
export const shortestLength = (grid: Grid, axis: number): number =>
  spacing(grid, axis) *
  (hasEqualCells(grid) ? 1 : sizesIn(grid, "length", axis, grid.cells).reduce((a, b) => Math.min(a, b)));
