import { bind } from "../formula/bind.ts";
import { constant, input, ONE, type Node } from "../formula/graph.ts";
import { parse } from "../formula/parse.ts";
import type { Conditions, ConditionSpec, Problem, Quantity } from "../problems/problem.ts";
import { SIDE_NAMES, type Condition } from "../solver/boundary-conditions.ts";
import { fromStreamFunction } from "../solver/equation/velocity.ts";
import { COORDINATES, type Grid } from "../solver/geometry/grid.ts";
import type { Model } from "../solver/model.ts";
import { conditionOn, isBySide } from "./boundary.ts";
import { inField } from "./error.ts";
import { parameterValues } from "./parameters.ts";

/** The graph of a number or a formula in some names. A mistake in it is blamed on `field`. */
export function formulaIn(
  field: string,
  quantity: Quantity,
  names: readonly string[],
  conditions: Pick<Conditions, "parameters"> = {},
): Node {
  if (typeof quantity === "number") return constant(quantity);
  return inField(field, () =>
    bind(
      parse(quantity, parameterValues(conditions)),
      Object.fromEntries(names.map((name) => [name, input(name)])),
    ),
  );
}

/** How many more values than cells an axis has. Nodes include both ends, unless those are one point of a periodic axis. */
export const extraNodes = (
  { sampling, boundary }: Pick<Conditions, "sampling" | "boundary">,
  axis: number,
): number => Number(sampling === "nodes" && conditionOn(boundary, SIDE_NAMES[axis][0]) !== "periodic");

/** The grid whose cell centres are the points at which a setup holds its values. */
export function gridOf(conditions: Conditions): Grid {
  const { cells, domain, sampling, boundary, geometry } = conditions;
  const stretch = conditions.stretch?.map((mapping, axis) => ({
    mapping: formulaIn(`stretch[${axis}]`, mapping, ["s"], conditions),
    isPeriodic: conditionOn(boundary, SIDE_NAMES[axis][0]) === "periodic",
  }));
  const grid = {
    cells,
    domain,
    ...(stretch && { stretch }),
    ...(geometry === "sphere" && { isSphere: true }),
  };
  if (sampling !== "nodes") return grid;
  const counts = cells.map((n, axis) => n + extraNodes(conditions, axis));
  return {
    ...grid,
    cells: counts,
    derived: { counts, of: grid, parts: 1, shift: [-0.5, -0.5] },
    domain: domain.map(([low, high], axis) => {
      const dx = (high - low) / cells[axis];
      return [low - dx / 2, high + (extraNodes(conditions, axis) - 0.5) * dx];
    }),
  };
}

/** Binds the formulas of a setup. It samples nothing, so it is quick on any grid. */
export function modelOf(conditions: Conditions, { tank }: Pick<Problem, "tank"> = {}): Model {
  const {
    cells,
    domain,
    initial,
    velocity,
    boundary,
    diffusivity,
    source,
    flux,
    steady,
    reynolds = Infinity,
  } = conditions;
  const space = COORDINATES.slice(0, cells.length);
  const formula = (field: string, quantity: Quantity, names: readonly string[] = [...space, "t"]): Node =>
    formulaIn(field, quantity, names, conditions);

  function conditionOf(field: string, spec: ConditionSpec): Condition {
    if (typeof spec === "string") return { kind: spec };
    if ("value" in spec) return { kind: "value", value: formula(`${field}.value`, spec.value) };
    if ("gradient" in spec) return { kind: "gradient", value: formula(`${field}.gradient`, spec.gradient) };
    // With a nonlinear flux, where the flow enters depends on the value itself, which only a face can decide.
    return {
      kind: spec.at || flux ? "face-inflow" : "inflow",
      value: formula(`${field}.inflow`, spec.inflow),
    };
  }

  // Sides with the same condition share one, so that they can be known to be the same.
  const known = new Map<string, Condition>();
  const sides = SIDE_NAMES.slice(0, cells.length).map((names) =>
    names.map((side) => {
      const spec = conditionOn(boundary, side)!;
      const key = JSON.stringify(spec);
      if (!known.has(key))
        known.set(key, conditionOf(isBySide(boundary) ? `boundary.${side}` : "boundary", spec));
      return known.get(key)!;
    }),
  );

  const grid = gridOf(conditions);
  const isSpherical = grid.isSphere;

  return {
    grid,
    domain,
    sampling: conditions.sampling ?? "centres",
    initial: typeof initial === "object" ? new Float64Array(initial) : formula("initial", initial, space),
    velocity: flux
      ? { components: space.map(() => ONE) }
      : "streamFunction" in velocity
        ? fromStreamFunction(formula("velocity.streamFunction", velocity.streamFunction), isSpherical)
        : {
            components: velocity.map((component, axis) => formula(`velocity[${axis}]`, component)),
            isSpherical,
          },
    boundary: isSpherical ? [sides[0], [{ kind: "pole" }, { kind: "pole" }]] : sides,
    diffusivity: space.map((_, axis) =>
      typeof diffusivity === "object"
        ? formula(`diffusivity[${axis}]`, diffusivity[axis], space)
        : formula("diffusivity", diffusivity, space),
    ),
    source: source ? formula("source", source, ["q", ...space, "t"]) : undefined,
    flux: flux?.map((f, axis) => formula(`flux[${axis}]`, f, ["q"])),
    isSteady: steady,
    tank: tank && { ...tank, density: formula("density", tank.density), viscosity: 1 / reynolds },
  };
}
