import { equation } from "../../formula/bind.ts";
import { derivative } from "../../formula/derivative.ts";
import { input, type Node } from "../../formula/graph.ts";
import { COORDINATES } from "../geometry/grid.ts";
import type { Velocity } from "../model.ts";

/** The derivative of each component along each axis. On the sphere, east and north themselves turn along a circle of latitude. */
export function velocityGradient({ components, isSpherical }: Velocity): Node[] {
  const slopes = components.flatMap((u) => components.map((_, axis) => derivative(u, COORDINATES[axis])));
  if (!isSpherical) return slopes;
  const [[u, v], [ux, uy, vx, vy], y] = [components, slopes, input("y")];
  return [
    uy,
    vy,
    ...["(ux - v sin(y))/cos(y)", "(vx + u sin(y))/cos(y)"].map((text) =>
      equation(text, { u, v, ux, vx, y }),
    ),
  ];
}
