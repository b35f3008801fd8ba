import { createBackend, interpreterBackend } from "../../formula/backend.ts";
import { equation } from "../../formula/bind.ts";
import { apply, constant, type Node } from "../../formula/graph.ts";
import type { Field } from "../../formula/kernel.ts";
import { periodicAxesOf } from "../boundary-conditions.ts";
import { faceShape } from "../geometry/cell-sizes.ts";
import { cellCount, edges, hasEqualCells, spacing } from "../geometry/grid.ts";
import { latticeKernel } from "../geometry/lattice-kernel.ts";
import { createMesh, type Mesh } from "../geometry/mesh.ts";
import { separateWaves } from "../geometry/separable-waves.ts";
import type { Model } from "../model.ts";
import { facePoints, forEachEnd, isSteady } from "./velocity.ts";

/** Turns the volume flux across an axis, which is `flux` over `length`, into what is stored. */
type Scaling = (flux: Node, length: number, axis: number) => Node;

/**
 * Stores the velocity across every face times the face's relative area, in a field an axis. The two ends
 * of a periodic line are one face, so both take the low end's value. Otherwise mass would leak there.
 */
export function faceSampler(
  mesh: Mesh,
  model: Model,
  fields: readonly Field[],
  scaled: Scaling,
): (time: number) => void {
  const { grid, velocity } = model;
  const isChanging = !isSteady(velocity);
  const passes: ((time: number) => void)[] = [];
  const corners = velocity.streamFunction && mesh.field();
  if (corners) {
    const region = { ...mesh.faces(0), rows: grid.cells[1] + 1 };
    const points = mesh.axes.map((axis) => edges(grid, axis));
    const psi = isChanging ? separateWaves(velocity.streamFunction) : velocity.streamFunction;
    passes.push(latticeKernel(mesh, corners, region, psi, points, isChanging));
    // A pole is one point, so nothing crosses its face.
    for (const row of grid.isSphere ? [0, region.rows - 1] : []) {
      const first = region.start + row * region.stride;
      passes.push(() => corners.values.fill(corners.values[first], first, first + region.width));
    }
  }

  function fluxAcross(axis: number): Node {
    if (corners) {
      const psi = mesh.stencil(corners, 1 - axis);
      return scaled(
        equation(axis ? "psi[0] - psi[1]" : "psi[1] - psi[0]", { psi }),
        spacing(grid, 1 - axis),
        axis,
      );
    }
    const scope = { u: velocity.components[axis], area: mesh.size("area", axis)(0, 0) };
    return scaled(hasEqualCells(grid) ? scope.u : equation("if(area, u area, 0)", scope), 1, axis);
  }

  for (const axis of mesh.axes)
    passes.push(
      latticeKernel(
        mesh,
        fields[axis],
        mesh.faces(axis),
        fluxAcross(axis),
        facePoints(grid, axis),
        isChanging,
      ),
    );
  const periodicAxes = periodicAxesOf(model);
  return (time) => {
    for (const pass of passes) pass(time);
    for (const axis of periodicAxes) {
      const { values } = fields[axis];
      forEachEnd(grid, axis, (low, high) => (values[high] = values[low]), mesh.cells);
    }
  };
}

/** The volume fluxes themselves, on a mesh of their own. */
export function volumeFluxFields(model: Model): {
  mesh: Mesh;
  fields: Field[];
  sample: (time: number) => void;
} {
  const mesh = createMesh(model.grid, 1, isSteady(model.velocity) ? interpreterBackend() : createBackend());
  const fields = mesh.axes.map(() => mesh.field());
  const sample = faceSampler(mesh, model, fields, (flux, length) => apply("divide", flux, constant(length)));
  return { mesh, fields, sample };
}

/** The same as a tightly packed array an axis, valid until the next call. */
export function volumeFluxes(model: Model): (time: number) => Float64Array[] {
  const { mesh, fields, sample } = volumeFluxFields(model);
  const packed = mesh.axes.map((axis) => new Float64Array(cellCount(faceShape(model.grid, axis))));
  return (time) => {
    sample(time);
    return fields.map((field, axis) => mesh.extract(field, packed[axis], mesh.faces(axis)));
  };
}
