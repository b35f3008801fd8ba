import { equation } from "../../formula/bind.ts";
import { sum } from "../../formula/graph.ts";
import type { Field } from "../../formula/kernel.ts";
import { actsOnFaces, isPeriodic } from "../boundary-conditions.ts";
import { wrap } from "../geometry/grid.ts";
import type { Mesh } from "../geometry/mesh.ts";
import type { Model } from "../model.ts";

/**
 * Multiplies each face's Courant number by 1 - D/2, where D is its donor's net outflow over all axes, over its volume. The fluid that
 * crosses a face in a step has been compressed or expanded for half of it on average, so this makes a one-step formula
 * second order in a divergent flow. Each face keeps one flux, so mass is kept.
 */
export function divergenceCorrector(mesh: Mesh, model: Model, courants: readonly Field[]): () => void {
  const { grid, boundary } = model;
  const factor = mesh.field();
  const outflow = sum(
    mesh.axes.map((axis) => equation("c[1] - c[0]", { c: mesh.stencil(courants[axis], axis) })),
  );
  const findFactors = mesh.kernel(mesh.cells, [
    [factor, equation("1 - outflow/volume/2", { outflow, volume: mesh.size("volume")(0, 0) })],
  ]);
  return () => {
    findFactors();
    const factors = factor.values;
    courants.forEach(({ values }, axis) => {
      const [n, { start, width, rows, stride }, periodic] = [
        grid.cells[axis],
        mesh.faces(axis),
        isPeriodic(model, axis),
      ];
      for (let j = 0; j < rows; j++) {
        for (let i = 0, face = start + j * stride; i < width; i++, face++) {
          const index = axis ? j : i;
          const upwind = index - Number(values[face] > 0);
          const donor = periodic ? wrap(upwind, n) : Math.min(n - 1, Math.max(0, upwind));
          // A value that is given on the boundary's face is already the one that crosses it.
          if (donor !== upwind && actsOnFaces(boundary[axis][Number(upwind > 0)])) continue;
          values[face] *= factors[face + (donor - index) * mesh.strides[axis]];
        }
      }
    });
  };
}
