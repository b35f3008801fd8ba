import type { Stencil } from "../../formula/bind.ts";
import { read, type Field, type Kernel, type KernelSource, type Region } from "../../formula/kernel.ts";
import type { Backend } from "../../formula/backend.ts";
import { axesOf, cellCount, hasEqualCells, type Grid } from "./grid.ts";
import { sizesIn, type Size } from "./cell-sizes.ts";
import { ONE } from "../../formula/graph.ts";

/**
 * A grid laid out in memory, with a halo of ghost cells round it. Faces share the layout: each is stored
 * with the cell on its high side.
 *
 *      ghost |  cell 0  |  cell 1  | ... |  cell n-1  | ghost
 *          face 0     face 1                        face n
 */
export interface Mesh {
  readonly grid: Grid;
  readonly backend: Backend;
  readonly axes: readonly number[];
  readonly halo: number;
  /** The distance in memory between neighbours along each axis. A line has no second axis: 0. */
  readonly strides: readonly [number, number];
  readonly cells: Region;
  faces(axis: number): Region;
  field(): Field;
  /** A field's values around each place, with the first index along `axis`. */
  stencil(field: Field, axis?: number): Stencil;
  /** A size of the cells or faces, as a stencil along `axis`. On equal cells it is the constant 1, which costs nothing. */
  size(size: Size, axis?: number): Stencil;
  /** The same at each place in a field. */
  sizeAt(size: Size, axis?: number): (place: number) => number;
  kernel(region: Region, stores: KernelSource["stores"], guard?: KernelSource["guard"]): Kernel;
  /** Copies tightly packed values into a region of a field. */
  write(field: Field, values: Float64Array, region?: Region): void;
  /** A tightly packed copy of a field's cells, or of another region. */
  extract(field: Field, into?: Float64Array<ArrayBuffer>, region?: Region): Float64Array<ArrayBuffer>;
}

export function createMesh(grid: Grid, halo: number, backend: Backend): Mesh {
  const [nx, ny = 1] = grid.cells;
  const isLine = grid.cells.length === 1;
  const stride = nx + 2 * halo;
  const strides = [1, isLine ? 0 : stride] as const;
  const cells = { start: halo + halo * strides[1], width: nx, rows: ny, stride };
  const padded = [stride, isLine ? 1 : ny + 2 * halo];
  const newField = (): Field => backend.field(padded[0] * padded[1]);
  const stencil: Mesh["stencil"] =
    (field, axis = 0) =>
    (i, j) =>
      read(field, i * strides[axis] + j * strides[1 - axis]);
  const sizeFields = new Map<string, Field>();
  function sizeField(size: Size, axis: number): Field | undefined {
    const key = size === "volume" ? size : `${size} ${axis}`;
    if (!hasEqualCells(grid) && !sizeFields.has(key)) {
      const field = newField();
      field.values.set(sizesIn(grid, size, axis, padded, [-halo, isLine ? 0 : -halo]));
      sizeFields.set(key, field);
    }
    return sizeFields.get(key);
  }
  return {
    grid,
    backend,
    axes: axesOf(grid),
    halo,
    strides,
    cells,
    faces: (axis) => (axis === 0 ? { ...cells, width: nx + 1 } : { ...cells, rows: ny + 1 }),
    field: newField,
    stencil,
    size(size, axis = 0) {
      const field = sizeField(size, axis);
      return field ? stencil(field, axis) : () => ONE;
    },
    sizeAt(size, axis = 0) {
      const field = sizeField(size, axis);
      return field ? (place) => field.values[place] : () => 1;
    },
    kernel: (region, stores, guard) => backend.kernel({ region, stores, guard }),
    write(field, values, { start, width, rows } = cells) {
      const target = field.values;
      for (let j = 0; j < rows; j++)
        target.set(values.subarray(j * width, (j + 1) * width), start + j * stride);
    },
    extract({ values }, packed = new Float64Array(cellCount(grid.cells)), { start, width, rows } = cells) {
      for (let j = 0, k = start; j < rows; j++, k += stride)
        packed.set(values.subarray(k, k + width), j * width);
      return packed;
    },
  };
}
