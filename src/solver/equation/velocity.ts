import { derivative } from "../../formula/derivative.ts";
import { apply, constantValue, dependsOn, input, ONE, sum, ZERO, type Node } from "../../formula/graph.ts";
import type { Region } from "../../formula/kernel.ts";
import { centres, COORDINATES, edges, type Grid } from "../geometry/grid.ts";
import type { Model, Velocity } from "../model.ts";
import { faceShape } from "../geometry/cell-sizes.ts";

/** The radius of a circle of latitude, which is 1 in the plane. */
const radiusOf = (isSpherical?: boolean): Node => (isSpherical ? apply("cos", input("y")) : ONE);

export function fromStreamFunction(streamFunction: Node, isSpherical?: boolean): Velocity {
  const v = apply("divide", apply("negate", derivative(streamFunction, "x")), radiusOf(isSpherical));
  return { components: [derivative(streamFunction, "y"), v], streamFunction, isSpherical };
}

export function divergenceOf({ components, streamFunction, isSpherical }: Velocity): Node {
  if (streamFunction) return ZERO;
  const radius = radiusOf(isSpherical);
  const terms = components.map((u, axis) =>
    derivative(axis ? apply("multiply", u, radius) : u, COORDINATES[axis]),
  );
  return apply("divide", sum(terms), radius);
}

export function isSteady({ components, streamFunction }: Velocity): boolean {
  return !(streamFunction ? [streamFunction] : components).some((node) => dependsOn(node, "t"));
}

/** The velocity along each axis, if it is the same everywhere and always. */
export function uniformVelocity({ components, streamFunction, isSpherical }: Velocity): number[] | undefined {
  const values = components.map(constantValue);
  return !streamFunction && !isSpherical && values.every((value) => value !== undefined) ? values : undefined;
}

/** Where the faces of a grid are in an array: the position of the first, and the distance between rows. */
type Layout = Pick<Region, "start" | "stride">;

/** Calls `visit` with the positions of the two boundary faces of each line of cells along `axis`. By default they are tightly packed. */
export function forEachEnd(
  grid: Grid,
  axis: number,
  visit: (low: number, high: number) => void,
  layout?: Layout,
): void {
  const [width, rows] = faceShape(grid, axis);
  const { start, stride } = layout ?? { start: 0, stride: width };
  if (axis === 0) for (let j = 0; j < rows; j++) visit(start + j * stride, start + j * stride + width - 1);
  else for (let i = start; i < start + width; i++) visit(i, (rows - 1) * stride + i);
}

/** The coordinates of the columns and the rows of the faces across an axis. */
export const facePoints = (grid: Grid, axis: number): [Float64Array, Float64Array] =>
  axis ? [centres(grid, 0), edges(grid, 1)] : [edges(grid, 0), centres(grid, 1)];

/** Sets the speeds on the faces of any wall across an axis to 0, and returns the largest that they were. */
export function stopAtWalls(
  { grid, boundary }: Model,
  axis: number,
  speeds: Float64Array,
  layout?: Layout,
): number {
  let largest = 0;
  boundary[axis].forEach(({ kind }, side) => {
    if (kind !== "wall") return;
    forEachEnd(
      grid,
      axis,
      (...ends) => {
        largest = Math.max(largest, Math.abs(speeds[ends[side]]));
        speeds[ends[side]] = 0;
      },
      layout,
    );
  });
  return largest;
}
