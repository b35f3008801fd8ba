import { squared } from "../formula/math.ts";
import { derivative } from "../formula/derivative.ts";
import { valueAt } from "../formula/evaluator.ts";
import { maximumOf, singularityOf } from "../formula/extrema.ts";
import { apply, constantValue } from "../formula/graph.ts";
import { InputError } from "../setup/error.ts";
import { counted, LIMITS } from "../setup/limits.ts";
import type { SchemeEntry } from "../setup/scheme-entry.ts";
import { diffusivityRange } from "../solver/equation/diffusivity.ts";
import { MOST_TURNS, turningPoints } from "../solver/equation/riemann.ts";
import { uniformFlowStatistics, type FlowStatistics } from "../solver/equation/flow-statistics.ts";
import { footprintOf } from "../solver/spatial/rule.ts";
import { axesOf, cellCount, type Interval } from "../solver/geometry/grid.ts";
import { bandedBytes } from "../solver/linear/banded.ts";
import type { Model } from "../solver/model.ts";
import { bandedOrder } from "../solver/time/jacobian.ts";
import { factoredRule } from "../solver/time/steady.ts";
import { boundaryRanges, NOT_FINITE_CURE } from "./inflow-range.ts";
import { shortestLength } from "../solver/geometry/cell-sizes.ts";

/** The checks of an equation that need its formulas to be sampled. */

/** The largest diffusion number of a unit time step. It refuses a diffusivity that is negative or not finite. */
export function diffusionRate(model: Model): number {
  return axesOf(model.grid).reduce((sum, axis) => {
    const [least, most] = diffusivityRange(model, axis);
    if (!(least >= 0 && most < Infinity)) {
      const problem =
        least < 0
          ? "it is negative on some face. Give one that is 0 or more everywhere."
          : `it is not finite on every face. ${NOT_FINITE_CURE}`;
      throw new InputError("diffusivity", problem);
    }
    return sum + most / squared(shortestLength(model.grid, axis));
  }, 0);
}

export function checkFinite(statistics: FlowStatistics): FlowStatistics {
  const { rate, singularTime } = statistics;
  if (Number.isFinite(rate)) return statistics;
  const when = singularTime ? ` at t = ${Number(singularTime.toPrecision(4))}` : "";
  throw new InputError("velocity", `it is not finite on every face${when}. ${NOT_FINITE_CURE}`);
}

/** With a flux, the speed along each axis is the largest |f'| over the range of the initial and boundary values. */
export function fluxStatistics(
  { flux = [], grid }: Model,
  [low, high]: Interval,
  endTime: number,
): FlowStatistics {
  const states = [{ name: "q", low, high }];
  const rates = flux.map((f, axis) => {
    const speed = apply("abs", derivative(f, "q"));
    const fastest = Math.max(
      maximumOf(speed, states).value,
      ...[low, high].map((q) => valueAt(speed, { q })),
    );
    if (!Number.isFinite(fastest) || singularityOf(f, states) || singularityOf(speed, states)) {
      const range = [low, high].map((q) => Number(q.toPrecision(4))).join(" to ");
      throw new InputError(
        `flux[${axis}]`,
        `it or its slope is not finite for some q from ${range}. ${NOT_FINITE_CURE}`,
      );
    }
    if (!turningPoints(f, [low, high]) || !turningPoints(derivative(f, "q"), [low, high]))
      throw new InputError(
        `flux[${axis}]`,
        `it turns more than ${MOST_TURNS} times near the range of the data. Give a simpler flux.`,
      );
    return fastest / shortestLength(grid, axis);
  });
  return uniformFlowStatistics(rates, endTime);
}

/** `field` is the one that sets the run's cells. */
export function checkSteadySolve(field: string, model: Model, { rule }: SchemeEntry): void {
  const decays = model.source && constantValue(derivative(model.source, "q")) !== 0;
  const isFixed = boundaryRanges(model, 0).some(
    ({ side, range }) => side.condition.kind !== "gradient" && range[0] <= range[1],
  );
  if (!decays && !isFixed) {
    throw new InputError(
      "boundary",
      'no side fixes a value, so the steady problem has no unique solution. Give a side { "value": g }, or an inflow where the flow enters; or add a decay to "source".',
    );
  }
  const { band } = bandedOrder(model, footprintOf(factoredRule(rule!, model)).halo);
  const bytes = bandedBytes(cellCount(model.grid.cells), band);
  if (bytes <= LIMITS.steadyBytes) return;
  const [needed, limit] = [bytes, LIMITS.steadyBytes].map((size) => counted(Math.ceil(size / 1e6)));
  throw new InputError(
    field,
    `a steady solve on this grid needs ${needed} MB, past the limit of ${limit} MB. Use fewer cells.`,
  );
}
