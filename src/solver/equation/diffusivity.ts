import { constantValue, type Node } from "../../formula/graph.ts";
import { read } from "../../formula/kernel.ts";
import { isPeriodic } from "../boundary-conditions.ts";
import { latticeSampler } from "../geometry/sampling.ts";
import { facePoints, forEachEnd } from "./velocity.ts";
import type { Mesh } from "../geometry/mesh.ts";
import type { Model } from "../model.ts";

export const hasDiffusion = ({ diffusivity }: Model): boolean =>
  diffusivity.some((D) => constantValue(D) !== 0);

/** The diffusivity, if it is one number everywhere and along every axis. */
export function uniformDiffusivity({ diffusivity }: Model): number | undefined {
  const [first, ...others] = diffusivity.map(constantValue);
  return others.every((other) => other === first) ? first : undefined;
}

/** The diffusivity on every face across an axis. The two ends of a periodic line are one face. */
export function faceDiffusivities(model: Model, axis: number): Float64Array {
  const values = latticeSampler(model.diffusivity[axis], ...facePoints(model.grid, axis))(0);
  if (isPeriodic(model, axis)) forEachEnd(model.grid, axis, (low, high) => (values[high] = values[low]));
  return values;
}

/** The least and the greatest diffusivity on the faces across an axis. Both are NaN if any is. */
export function diffusivityRange(model: Model, axis: number): [number, number] {
  const fixed = constantValue(model.diffusivity[axis]);
  const values = fixed === undefined ? faceDiffusivities(model, axis) : Float64Array.of(fixed);
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/** The diffusivity across each axis, for a kernel over its faces to read. */
export function diffusivityOnFaces(model: Model, mesh: Mesh): Node[] {
  return model.diffusivity.map((D, axis) => {
    if (constantValue(D) !== undefined) return D;
    const field = mesh.field();
    mesh.write(field, faceDiffusivities(model, axis), mesh.faces(axis));
    return read(field);
  });
}
