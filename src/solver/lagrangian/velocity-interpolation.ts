import { volumeFluxes } from "../equation/face-velocities.ts";
import { axesOf, centres, spacing, wrap } from "../geometry/grid.ts";
import { latticeSampler } from "../geometry/sampling.ts";
import type { Model } from "../model.ts";
import { sharedCondition } from "../boundary-conditions.ts";

/** A velocity at each cell centre, along x and along y, in cells per unit time. On a line the second is 0. */
export type CentredVelocity = readonly Float64Array[];

/** Each call fills the same arrays. */
export function velocitySampler(model: Model): (time: number) => CentredVelocity {
  const { grid, velocity } = model;
  const [nx, ny = 1] = grid.cells;
  const samplers = velocity.components.map((u) => latticeSampler(u, centres(grid, 0), centres(grid, 1)));
  const wind = [new Float64Array(nx * ny), new Float64Array(nx * ny)] as const;
  let faces: ReturnType<typeof volumeFluxes> | undefined;
  return (time) => {
    for (const axis of axesOf(grid)) {
      const [speeds, width, into] = [samplers[axis](time), spacing(grid, axis), wind[axis]];
      let onFaces: Float64Array | undefined;
      for (let k = 0; k < speeds.length; k++) {
        into[k] = speeds[k] / width;
        if (Number.isFinite(speeds[k])) continue;
        // A formula need only be finite on the faces. At the eye of a vortex it is often 0/0.
        onFaces ??= (faces ??= volumeFluxes(model))(time)[axis];
        const low = axis ? k : k + Math.floor(k / nx);
        into[k] = (onFaces[low] + onFaces[low + (axis ? nx : 1)]) / (2 * width);
      }
    }
    return wind;
  };
}

/** Interpolates a velocity between the centres, and puts it in `into`. The centre of cell i, j is at x = i, y = j. */
type VelocityInterpolator = (wind: CentredVelocity, x: number, y: number, into: Float64Array) => void;

/** Bilinear, and carried on in a straight line past the outer centres, so a rotation is read exactly. */
export function velocityInterpolator(model: Model): VelocityInterpolator {
  const [{ grid }, boundary] = [model, sharedCondition(model)];
  const [nx, ny = 1] = grid.cells;
  const isPeriodic = boundary.kind === "periodic";
  // Further out than the domain is wide, a straight line says nothing, and could make an iteration run away.
  const beyond = boundary.kind === "wall" ? 0 : 1;
  const near = (x: number, n: number): number =>
    isPeriodic ? wrap(x, n) : Math.max(-0.5 - beyond * n, Math.min(n - 0.5 + beyond * n, x));
  return (wind, x, y, into) => {
    if (x < 0 || x > nx - 1) x = near(x, nx);
    if (y < 0 || y > ny - 1) y = near(y, ny);
    const i = Math.max(0, Math.min(isPeriodic ? nx - 1 : nx - 2, x)) | 0;
    const j = Math.max(0, Math.min(isPeriodic ? ny - 1 : ny - 2, y)) | 0;
    const k = j * nx + i;
    const east = i + 1 < nx ? 1 : -i;
    const north = j + 1 < ny ? nx : -j * nx;
    for (let axis = 0; axis < 2; axis++) {
      const u = wind[axis];
      const below = u[k] + (x - i) * (u[k + east] - u[k]);
      const above = u[k + north] + (x - i) * (u[k + north + east] - u[k + north]);
      into[axis] = below + (y - j) * (above - below);
    }
  };
}
