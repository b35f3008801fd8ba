import { squared } from "../../formula/math.ts";
import { isPeriodic } from "../boundary-conditions.ts";
import { faceDiffusivities } from "../equation/diffusivity.ts";
import { spacing } from "../geometry/grid.ts";
import { tridiagonal } from "../linear/tridiagonal.ts";
import type { Transport } from "../transport.ts";
import { faceShape, faceSizes } from "../geometry/cell-sizes.ts";
import type { DiffusionEnd } from "../boundary/face-conditions.ts";

/** Alexander's two-stage method, with this on its diagonal. It is second order, and damps the shortest waves at any step. */
const GAMMA = 1 - Math.SQRT1_2;

/**
 * Advances q_t = (D q_x)_x along one axis over a time, either before the other terms have been advanced over it or after.
 * It takes two tridiagonal solves on each line of cells, so time and memory are in proportion to the number of cells.
 * A level may hold a change in the field, `isChange`, which has no boundary condition and is extrapolated instead.
 */
export function implicitDiffusion(
  transport: Transport,
  axis: number,
  q = transport.q,
  isChange = false,
): (time: number, dt: number, isAfter: boolean) => void {
  const { model, mesh, boundaries } = transport;
  const { grid } = mesh;
  const [n, lines, stride] = [grid.cells[axis], grid.cells[1 - axis] ?? 1, mesh.strides[axis]];
  const periodic = isPeriodic(model, axis);
  const conductances = faceSizes(grid, "conductance", axis);
  const D = faceDiffusivities(model, axis).map((value, face) => value * (conductances?.[face] ?? 1));
  const volumeAt = mesh.sizeAt("volume");
  const [width] = faceShape(grid, axis);
  const system = tridiagonal(n, periodic);
  const [start, stage] = [new Float64Array(n), new Float64Array(n)];

  const isNodal = model.sampling === "nodes";

  /** An end of the same kind as the field's, which continues the level's own slope. */
  function extrapolated(end: DiffusionEnd, line: number, side: number): DiffusionEnd {
    const [{ values }, last] = [
      q.field,
      mesh.cells.start + line * mesh.strides[1 - axis] + side * (n - 1) * stride,
    ];
    const difference = n > 1 ? values[last] - values[last + (side ? -stride : stride)] : 0;
    return "difference" in end ? { difference } : { ghost: values[last] + difference };
  }

  return (time, dt, isAfter) => {
    const scale = (GAMMA * dt) / squared(spacing(grid, axis));
    const endsAt = [GAMMA, 1].map((share) => {
      if (periodic) return [];
      const stepsAhead = ((Number(isAfter) - share) * dt) / transport.dt.value;
      const sides = boundaries.diffusionEnds(
        (isChange ? transport.q : q).field,
        axis,
        time + share * dt,
        stepsAhead,
      );
      return isChange
        ? sides.map((ends, side) => ends.map((end, line) => extrapolated(end, line, side)))
        : sides;
    });
    const { values } = q.field;
    for (let line = 0; line < lines; line++) {
      const first = mesh.cells.start + line * mesh.strides[1 - axis];
      /** The diffusion number of the low face of cell i, or of its high face. */
      const number = (i: number, side: number): number =>
        (scale * D[axis ? (i + side) * width + line : line * width + i + side]) /
        volumeAt(first + i * stride);
      for (let i = 0; i < n; i++) {
        system.lower[i] = -number(i, 0);
        system.upper[i] = -number(i, 1);
        system.diagonal[i] = 1 - system.lower[i] - system.upper[i];
        stage[i] = start[i] = values[first + i * stride];
      }
      endsAt[0].forEach((ends, side) => {
        const [end, i, inner] = [ends[line], side * (n - 1), side ? system.lower : system.upper];
        if ("value" in end && isNodal) [system.diagonal[i], inner[i]] = [1, 0];
        else if ("value" in end) system.diagonal[i] += number(i, side);
        else if ("difference" in end) (isNodal ? inner : system.diagonal)[i] -= number(i, side);
      });
      system.factor();
      endsAt.forEach((sides, k) => {
        if (k) for (let i = 0; i < n; i++) stage[i] = start[i] + (1 / GAMMA - 1) * (stage[i] - start[i]);
        sides.forEach((ends, side) => {
          const [end, i] = [ends[line], side * (n - 1)];
          const known =
            "value" in end
              ? 2 * end.value
              : "difference" in end
                ? (isNodal ? 2 : 1) * end.difference
                : end.ghost;
          stage[i] = "value" in end && isNodal ? end.value : stage[i] + number(i, side) * known;
        });
        system.solve(stage);
      });
      for (let i = 0; i < n; i++) {
        values[first + i * stride] = stage[i];
        // The fluxes between cells cancel, so the change in a line's total is what crossed its two ends.
        if (!periodic) q.inflow += (stage[i] - start[i]) * volumeAt(first + i * stride);
      }
    }
  };
}
