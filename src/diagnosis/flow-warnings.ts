import type { Plan } from "../run/plan.ts";
import type { Peak } from "../run/simulation.ts";
import { placeOf } from "../run/initial-state.ts";
import { longestStep } from "../run/tank.ts";
import { footprintOf } from "../solver/spatial/rule.ts";
import { sampleCells } from "../solver/geometry/sampling.ts";
import { maxAbs } from "../solver/linear/vectors.ts";
import { exceeds, roundedDown, short } from "./message-numbers.ts";
import type { Model } from "../solver/model.ts";
import { velocityGradient } from "../solver/equation/velocity-gradient.ts";

/** Warnings that follow from the flow and the length of the step. */

/** A scheme that is stable at any Courant number has no limit on what leaves a cell. */
const takesLongSteps = ({ entry: { scheme, definition } }: Plan): boolean =>
  (definition.maxCourant === undefined ? scheme?.claims.maxCourant : definition.maxCourant) === null;

export function drainWarning(plan: Plan): string | undefined {
  const { flowStatistics, schedule, model, courant } = plan;
  const drained = (flowStatistics.drain?.rate ?? 0) * schedule.dt;
  if (!flowStatistics.drain || !exceeds(drained, 1) || takesLongSteps(plan)) return undefined;
  return `The cell at ${placeOf(model.grid, flowStatistics.drain.cell)} drains through both faces, at a Courant number of ${short(drained)} in all. It loses more than it holds in a step, so its value can change sign. Lower the Courant number to ${roundedDown(courant / drained)}.`;
}

export function shearWarning({ entry: { definition }, model, schedule }: Plan): string | undefined {
  const { maxShear } = definition;
  if (!maxShear) return undefined;
  const coarse = { ...model.grid, cells: model.grid.cells.map((n) => Math.min(n, 64)) };
  const slopes = velocityGradient(model.velocity);
  const shear =
    schedule.dt *
    Math.max(
      ...slopes.flatMap((slope) =>
        [0, 0.37, 1].map((share) => maxAbs(sampleCells(slope, coarse, share * schedule.endTime)) || 0),
      ),
    );
  return shear > maxShear
    ? `The step times the flow's shear reaches ${short(shear, 4)}. Past ${maxShear} the trajectories do not converge, so take a shorter step.`
    : undefined;
}

export function tankStepWarning({ model, schedule }: Plan): string | undefined {
  const longest = model.tank ? longestStep(model, model.tank) : Infinity;
  return exceeds(schedule.dt, 2 * longest)
    ? `The step is over twice the ${short(longest)} that viscosity and buoyancy allow. Take a shorter one.`
    : undefined;
}

export function missedPeakNote({ flowStatistics, schedule, courant }: Plan): string | undefined {
  const peak = flowStatistics.peakRate * schedule.dt;
  return peak > 1.05 * courant
    ? `The time step is set from the flow at 65 equally spaced times. Between them the Courant number reaches ${short(peak)}, not ${short(courant)}.`
    : undefined;
}

export const outrunning = ({ courant, model }: Plan, peak: Peak): string =>
  `${model.tank ? "The flow has outrun the reference speed that sets" : "The field has grown past the values that set"} the time step: the real Courant number is ${short(peak.courant, 2)} at t = ${short(peak.time, 2)}, not ${short(courant)}.`;

/** A flow may pass the speed that sets its step a little, as a matter of course. */
export const hasOutrun = ({ courant, model }: Plan, peak: Peak): boolean =>
  model.tank ? peak.courant > 1.5 * courant : peak.courant > Math.max(1, 1.05 * courant);

/** Why a face formula is below its formal order in a divergent flow. */
export function divergenceNote({ entry, flowStatistics, model }: Plan): string | undefined {
  const { rule, definition, scheme, values } = entry;
  if (!flowStatistics.divergent || flowStatistics.meetsWall || !rule || definition.method) return undefined;
  const order = scheme?.claims.order ?? (footprintOf(rule).isDonorOnly ? 1 : 2);
  if (values.integrator === "one-step")
    return order > 1 && !values.divergenceCorrection ? ONE_STEP_IN_DIVERGENCE : undefined;
  return order > 2 && (model.sampling !== "averages" || model.grid.cells.length > 1)
    ? pointValues(model)
    : undefined;
}

const ONE_STEP_IN_DIVERGENCE =
  "This flow is divergent. A one-step formula does not allow for compression within a step, so it is first order here. The divergence correction or an integrator, on the scheme's card, gives second order.";

export function pointValues({ grid, sampling }: Model): string {
  const causes = [
    ...(sampling === "averages" ? [] : ["point values stand for cell averages"]),
    ...(grid.cells.length > 1 ? ["the flux is taken at one point of each face"] : []),
  ];
  return `Where the velocity varies, it is only second order, because ${causes.join(", and ")}.`;
}

export function overshootNote({ model }: Plan, overshoot: number): string {
  const place = model.grid.isSphere
    ? "on the sphere"
    : model.flux
      ? "with this nonlinear flux"
      : "on these stretched cells";
  return `This scheme is bounded in a uniform flow through equal cells, but ${place} it has left the range of its data by as much as ${short(overshoot, 2)}.`;
}
