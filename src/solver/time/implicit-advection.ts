import { squared } from "../../formula/math.ts";
import { equation } from "../../formula/bind.ts";
import { apply, ONE, ZERO, type Node } from "../../formula/graph.ts";
import { read } from "../../formula/kernel.ts";
import { isSteady } from "../equation/velocity.ts";
import { changeFrom, applyFluxes, sumOverAxes } from "../spatial/flux-divergence.ts";
import { faceFields, onFaces } from "../spatial/face-fields.ts";
import { spacing } from "../geometry/grid.ts";
import { fivePoint, type FivePoint } from "./five-point-system.ts";
import { maxAbs } from "../linear/vectors.ts";
import type { Method, Stepper, Transport } from "../transport.ts";
import { sharedCondition } from "../boundary-conditions.ts";
import { uniformDiffusivity } from "../equation/diffusivity.ts";

export interface Implicit {
  /** The upwind bias of the face value, from 0 for the mean of its two cells to 1 for the donor's, as a formula in c. */
  readonly lean: string;
  /** The new level's share in the fluxes. */
  readonly weight: number;
  /** Whether it solves q_t + u·grad q = 0, the advective form, which leaves out compression. */
  readonly isAdvective?: boolean;
  /** Adds a diffusivity of this rate times the mean square of a cell's sides. */
  readonly mixingRate?: number;
}

const FLUX = "c (q[-1] + q[0])/2 - (lean |c|/2 + diffusion)(q[0] - q[-1])";

/** A ghost that copies the cell inside gives that cell its weight. One that holds an inflow is known already. */
function foldGhosts({ mesh, flow, model }: Transport, { diagonal, lower, upper }: FivePoint): void {
  const { cells } = mesh.grid;
  for (const axis of mesh.axes) {
    const along = mesh.strides[axis];
    for (let line = 0; line < (cells[1 - axis] ?? 1); line++) {
      [lower[axis], upper[axis]].forEach(({ values }, side) => {
        const cell = mesh.cells.start + line * mesh.strides[1 - axis] + side * (cells[axis] - 1) * along;
        const inward = (side ? -1 : 1) * flow.axes[axis].at(cell + side * along);
        if (!(sharedCondition(model).kind === "inflow" && inward > 0)) diagonal.values[cell] += values[cell];
        values[cell] = 0;
      });
    }
  }
}

/**
 * Finds the field m = q + weight (new q - q) that the fluxes see, from m - weight change(m) = q. Then q moves by those
 * fluxes, so its total does not depend on how well that was solved.
 */
function implicitStepper(
  transport: Transport,
  { lean, weight, isAdvective, mixingRate = 0 }: Implicit,
): Stepper {
  const { mesh, flow, boundaries, model, q } = transport;
  const dt = mesh.backend.parameter(0);
  const sides = mesh.axes.map((axis) => spacing(mesh.grid, axis));
  const diffusivity =
    uniformDiffusivity(model)! +
    (mixingRate * sides.reduce((sum, dx) => sum + squared(dx), 0)) / sides.length;
  const fluxes = faceFields(transport, "flux");
  const m = transport.scratch("weighted");
  const system = fivePoint(transport);

  /** Through a cell's low face (0) or high face (1), given the values below and above that face. */
  function flux(axis: number, face: number, below: Node, above: Node): Node {
    const c = flow.axes[axis].courant(face, 0);
    return equation(FLUX, {
      c,
      q: (i) => (i < 0 ? below : above),
      lean: equation(lean, { c: apply("abs", c) }),
      diffusion: equation("k dt/dx^2", { k: diffusivity, dt: dt.node, dx: sides[axis] }),
    });
  }
  const divergence = isAdvective
    ? sumOverAxes(mesh, (axis) => equation("c[1] - c[0]", { c: flow.axes[axis].courant }))
    : ZERO;
  const weighted = (value: Node, sign = 1): Node =>
    equation("weight value", { weight: sign * weight, value });
  const leaving = sumOverAxes(mesh, (axis) =>
    apply("subtract", flux(axis, 1, ONE, ZERO), flux(axis, 0, ZERO, ONE)),
  );
  const assemble = mesh.kernel(mesh.cells, [
    [system.diagonal, equation("1 + weight (leaving - divergence)", { weight, leaving, divergence })],
    ...mesh.axes.flatMap((axis) => [
      [system.lower[axis], weighted(flux(axis, 0, ONE, ZERO), -1)] as const,
      [system.upper[axis], weighted(flux(axis, 1, ZERO, ONE))] as const,
    ]),
  ]);

  const carry = onFaces(transport, (axis) => {
    const cells = mesh.stencil(m, axis);
    return [[fluxes[axis], flux(axis, 0, cells(-1, 0), cells(0, 0))]];
  });
  const change = equation("gain + m divergence", { gain: changeFrom(mesh, fluxes), m: read(m), divergence });
  const begin = mesh.kernel(mesh.cells, [[m, read(q.field)]]);
  // The unknown is m - q, so that a constant stays exactly constant.
  const pose = mesh.kernel(mesh.cells, [[system.right, weighted(change)]]);
  const finish = mesh.kernel(mesh.cells, [[m, apply("add", read(m), read(system.solution))]]);
  const move = applyFluxes(transport, fluxes, change);

  function takeFluxes(time: number): void {
    for (const axis of mesh.axes) boundaries.fill(m, axis, time);
    carry();
  }

  const steady = isSteady(model.velocity);
  return {
    memory: [],
    step(timeStep) {
      flow.update(timeStep.time + timeStep.dt / 2, timeStep.fraction);
      if (!steady || dt.value !== timeStep.dt) {
        dt.value = timeStep.dt;
        assemble();
        if (sharedCondition(model).kind !== "periodic") foldGhosts(transport, system);
        system.factor();
      }
      begin();
      takeFluxes(timeStep.time + weight * timeStep.dt);
      pose();
      if (!system.solve(maxAbs(m.values) || 1)) return false;
      finish();
      takeFluxes(timeStep.time + weight * timeStep.dt);
      return move();
    },
  };
}

/** Advection and diffusion along every axis, all implicit together. */
export const implicitMethod = (implicit: Implicit): Method => ({
  halo: 1,
  start: (transport) => implicitStepper(transport, implicit),
});
