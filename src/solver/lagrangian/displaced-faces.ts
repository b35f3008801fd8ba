import { volumeFluxes } from "../equation/face-velocities.ts";
import { forEachEnd, isSteady } from "../equation/velocity.ts";
import { axesOf, spacing, wrap } from "../geometry/grid.ts";
import { maxAbs } from "../linear/vectors.ts";
import type { Model } from "../model.ts";
import { oncePerStep, type TimeStep } from "../time/schedule.ts";
import { sharedCondition } from "../boundary-conditions.ts";
import { faceShape } from "../geometry/cell-sizes.ts";

/** How much fluid crosses each face in a step, in cells' worth: the distance back to where that face departed from. */
export interface Displacements {
  /** For each axis: line after line of cells along it, the faces of each in order. They are those of one part. */
  readonly volumes: readonly Float64Array[];
  readonly largest: number;
  /** The step is taken in this many equal parts, so that no sweep empties a cell. */
  readonly parts: number;
}

/** The most that the Courant numbers of a cell's two faces may differ in one part. */
const STRETCH = 0.5;
const MOST_TRAJECTORY_PARTS = 256;

function largestStretch(courants: Float64Array, n: number): number {
  let largest = 0;
  for (let first = 0; first < courants.length; first += n + 1) {
    for (let k = first; k < first + n; k++)
      largest = Math.max(largest, Math.abs(courants[k + 1] - courants[k]));
  }
  return largest;
}

/** Follows each face of a line back by the midpoint rule, in parts short enough that no two faces cross. */
function traceBack(courants: Float64Array, volumes: Float64Array, isPeriodic: boolean, parts: number): void {
  const n = courants.length - 1;
  function at(place: number): number {
    const x = place >= 0 && place < n ? place : isPeriodic ? wrap(place, n) : Math.max(0, Math.min(n, place));
    const i = Math.min(n - 1, x) | 0;
    return (courants[i] + (x - i) * (courants[i + 1] - courants[i])) / parts;
  }
  for (let face = 0; face <= n; face++) {
    let d = 0;
    for (let part = 0; part < parts; part++) d += at(face - d - at(face - d) / 2);
    volumes[face] = d;
  }
  if (isPeriodic) volumes[n] = volumes[0];
}

/**
 * With the velocity at mid-step. In a divergent flow each face is traced back along its axis. In any other, its volume
 * is its Courant number, so that the two sweeps together leave every cell exactly full. Valid until the next call.
 */
export function displacedFaces(model: Model, isDivergent: boolean): (timeStep: TimeStep) => Displacements {
  const [{ grid }, boundary] = [model, sharedCondition(model)];
  const [sample, steady] = [volumeFluxes(model), isSteady(model.velocity)];
  const arrays = (): Float64Array[] =>
    axesOf(grid).map((axis) => new Float64Array(faceShape(grid, axis).reduce((a, b) => a * b)));
  const courants = arrays();
  const volumes = isDivergent ? arrays() : courants;

  function displace({ time, dt }: TimeStep): Displacements {
    const stretches = sample(time + dt / 2).map((speeds, axis) => {
      if (boundary.kind === "wall") forEachEnd(grid, axis, (low, high) => (speeds[low] = speeds[high] = 0));
      const [n, scale, into] = [grid.cells[axis], dt / spacing(grid, axis), courants[axis]];
      const [along, across] = axis ? [grid.cells[0], 1] : [1, n + 1];
      for (let line = 0, k = 0; k < into.length; line++)
        for (let face = 0; face <= n; face++) into[k++] = scale * speeds[line * across + face * along];
      return largestStretch(into, n);
    });
    const parts = Math.max(1, Math.ceil(Math.max(...stretches) / STRETCH));
    volumes.forEach((into, axis) => {
      const faces = grid.cells[axis] + 1;
      if (!isDivergent) for (let k = 0; k < into.length; k++) into[k] /= parts;
      for (let k = 0; isDivergent && k < into.length; k += faces) {
        const [from, to] = [courants[axis], into].map((values) => values.subarray(k, k + faces));
        traceBack(from, to, boundary.kind === "periodic", Math.min(MOST_TRAJECTORY_PARTS, parts));
        if (boundary.kind === "wall")
          to.forEach((d, face) => (to[face] = Math.max(face + 1 - faces, Math.min(face, d))));
      }
    });
    return { volumes, largest: Math.max(...volumes.map(maxAbs)), parts: isDivergent ? 1 : parts };
  }

  return oncePerStep(steady, displace);
}
