import { equation } from "../formula/bind.ts";
import { maximumOf, minimumOf, singularityOf, type Variable } from "../formula/extrema.ts";
import { constant, dependsOn, substitute, type Node } from "../formula/graph.ts";
import { InputError } from "../setup/error.ts";
import { SIDE_NAMES, type Condition } from "../solver/boundary-conditions.ts";
import { regularTimes } from "../solver/equation/flow-statistics.ts";
import { volumeFluxes } from "../solver/equation/face-velocities.ts";
import { forEachEnd, isSteady, uniformVelocity } from "../solver/equation/velocity.ts";
import { centres, coordinate, COORDINATES, type Interval } from "../solver/geometry/grid.ts";
import { latticeSampler, latticeVariables } from "../solver/geometry/sampling.ts";
import type { Model } from "../solver/model.ts";

export const NOT_FINITE_CURE = "Check for a division by 0, or a root or logarithm of a negative number.";

/** One side of the domain. */
export interface Side {
  readonly axis: number;
  /** -1 on the low side, and 1 on the high one. */
  readonly outward: number;
  readonly name: string;
  readonly condition: Condition;
  /** The cell centres along it, and the time. */
  readonly variables: readonly Variable[];
  /** A formula at some number of cells outside it. */
  outside(formula: Node, cells: number): Node;
  /** One formula where the flow enters, and a number elsewhere. */
  whereEntering(formula: Node, otherwise: number): Node;
}

export function sidesOf({ grid, domain, velocity, boundary }: Model, endTime: number): Side[] {
  return boundary.flatMap((conditions, axis) =>
    conditions.map((condition, side): Side => {
      const outward = side ? 1 : -1;
      const outside = (formula: Node, cells: number): Node => {
        const place = side ? grid.cells[axis] + cells : -cells;
        return substitute(formula, {
          [COORDINATES[axis]]: constant(cells ? coordinate(grid, axis, place) : domain[axis][side]),
        });
      };
      const u = outside(velocity.components[axis], 0);
      return {
        axis,
        outward,
        condition,
        name: SIDE_NAMES[axis][side],
        variables: [...latticeVariables(grid).toSpliced(axis, 1), { name: "t", low: 0, high: endTime }],
        outside,
        whereEntering: (formula, otherwise) =>
          equation("if(outward u < 0, formula, otherwise)", { outward, u, formula, otherwise }),
      };
    }),
  );
}

function notFinite({ boundary }: Model, { name, condition }: Side, time: number): InputError {
  const isShared = boundary.flat().every((other) => other === condition);
  const key = condition.kind === "face-inflow" ? "inflow" : condition.kind;
  const where = condition.kind === "inflow" ? "in the cells just outside the domain" : "on the boundary";
  return new InputError(
    `boundary${isShared ? "" : `.${name}`}.${key}`,
    `it is not finite ${where}${time ? `, at t = ${Number(time.toPrecision(4))}` : ""}. ${NOT_FINITE_CURE}`,
  );
}

/** The range of each side's formula, wherever and whenever it acts. That of a side with none is empty. */
export function boundaryRanges(model: Model, endTime: number): { side: Side; range: Interval }[] {
  const { grid, velocity } = model;
  const [uniform, steady] = [uniformVelocity(velocity), isSteady(velocity)];
  let velocities: ReturnType<typeof volumeFluxes> | undefined;
  let known: { time: number; speeds: Float64Array[] } | undefined;
  function speedsAt(time: number): Float64Array[] {
    if (!known || (known.time !== time && !steady))
      known = { time, speeds: (velocities ??= volumeFluxes(model))(time) };
    return known.speeds;
  }

  const given = sidesOf(model, endTime).flatMap((side) => {
    const { condition, axis, variables } = side;
    if (!("value" in condition)) return [];
    const formula = side.outside(condition.value, condition.kind === "inflow" ? 0.5 : 0);
    const actsEverywhere =
      condition.kind === "value" || condition.kind === "gradient" || model.flux !== undefined;
    const acting = (otherwise: number): Node =>
      actsEverywhere ? formula : side.whereEntering(formula, otherwise);
    const changes = dependsOn(acting(0), "t");
    const singularity = changes && singularityOf(acting(0), variables);
    if (singularity) throw notFinite(model, side, singularity.t);
    const times = changes
      ? [minimumOf(acting(Infinity), variables), maximumOf(acting(-Infinity), variables)]
      : [];
    const [xs, ys] = [0, 1].map((k) => (k === axis ? Float64Array.of(0) : centres(grid, k)));
    const range: [number, number] = [Infinity, -Infinity];
    return [
      {
        side,
        range,
        actsEverywhere,
        sample: latticeSampler(formula, xs, ys),
        times: times.map(({ at }) => at.t),
      },
    ];
  });

  const critical = given.flatMap(({ times }) => times);
  for (const time of critical.length ? [...regularTimes(endTime), ...critical] : [0]) {
    for (const { side, range, actsEverywhere, sample } of given) {
      const { axis, outward } = side;
      const values = sample(time);
      let line = 0;
      forEachEnd(grid, axis, (...faces) => {
        const value = values[line++];
        if (
          !actsEverywhere &&
          !(outward * (uniform?.[axis] ?? speedsAt(time)[axis][faces[Number(outward > 0)]]) < 0)
        )
          return;
        if (!Number.isFinite(value)) throw notFinite(model, side, time);
        [range[0], range[1]] = [Math.min(range[0], value), Math.max(range[1], value)];
      });
    }
  }
  return given;
}
