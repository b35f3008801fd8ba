import { sin } from "../formula/math.ts";
import { derivative } from "../formula/derivative.ts";
import type { Node } from "../formula/graph.ts";
import { linearise } from "../formula/instructions.ts";
import { isImplicit, updateMethod } from "../solver/methods/update-method.ts";
import type { Model } from "../solver/model.ts";
import {
  degreeInField,
  evaluatorOf,
  isLevel,
  point,
  residualOf,
  type Update,
} from "../solver/spatial/update-graph.ts";
import type { Options } from "./options.ts";
import type { UpdateDefinition } from "./scheme.ts";

/** These let the verdict measure a rule in its own flow, and a link repeat that. Each is offered only once it is given. */
export const UPDATE_OPTIONS: Options = {
  seenVelocity: {
    kind: "number",
    name: "Velocity seen",
    meaning:
      "The velocity that the rule sees where the true one is 1, at the same Courant number. A negative one mirrors the rule.",
    min: -1e30,
    max: 1e30,
    default: 1,
  },
  alongX: {
    kind: "switch",
    name: "Along x",
    meaning: "Lets a 2-D rule run in 1-D, as if nothing moved or varied along y.",
    default: false,
  },
};

const NONLINEAR = "an implicit rule must be linear in the new level";

/** Why a rule cannot run on a grid of some dimensions, whatever the equation, and the cure. */
export function faultOf(update: Update): string | undefined {
  const { rule, dimensions } = update;
  if (dimensions > 1 && isImplicit(update))
    return 'an implicit rule is for 1-D. In 2-D, give a linear scheme the integrator "backward-euler" or "crank-nicolson".';
  if (dimensions > rule.dimensions)
    return "this rule has one index, so it is for 1-D. For 2-D, write it with q[i, j], cx and cy.";
  if (rule.dimensions > 1 && rule.coefficients.has("c"))
    return "in 2-D there are two Courant numbers. Write cx or cy in place of c.";
  const across = (["cy", "dy", "y"] as const).find((name) => rule.coefficients.has(name));
  if (rule.dimensions === 1 && across) return `${across} is for a 2-D rule, in q[i, j]. Remove it.`;
  if (degreeInField(residualOf(update), "new") > 1)
    return `${NONLINEAR}. Take the nonlinear factor at level n, as in q[j] (new[j] - new[j-1]).`;
  return undefined;
}

function areSame(graphs: readonly Node[]): boolean {
  const [first, ...others] = linearise(graphs).results;
  return others.every((other) => other === first);
}

function faultIn(update: Update, { flux, velocity, diffusivity }: Model): string | undefined {
  const { rule } = update;
  if (flux && degreeInField(residualOf(update, flux), "new") > 1)
    return `${NONLINEAR}, and with this flux it is not. Take f at level n, or write c (new[j] - new[j-1]), where c is f'(q) dt/dx.`;
  if (rule.usesFlux && !areSame(flux ?? velocity.components))
    return "the flux differs between the axes, so f( ) could mean either. Write each flux out, or use cx and cy.";
  if (rule.coefficients.has("D") && !areSame(diffusivity))
    return "the diffusivity differs between the axes, so D could mean either. Name each with a parameter, and use those.";
  return undefined;
}

/**
 * A scheme is measured at a Courant number alone, in a linear flow. So a rule cannot be, if its step also depends on the
 * place, the time, the size of the cells or the size of q.
 */
function whyUnmeasured(update: Update): string | undefined {
  const { coefficients } = update.rule;
  if ((["x", "y", "t"] as const).some((name) => coefficients.has(name)))
    return "This rule depends on the place or the time, so it has no single amplification factor, order or stability limit. Remove that term to measure the rest.";
  const residual = residualOf(update);
  const evaluate = evaluatorOf([residual, derivative(residual, point("new").name)]);
  /** What the rule would change the new value by, on some rough data, over their size. */
  function change({ size = 1, dx = 1 }): number {
    const scalars = { cx: 0.37, cy: 0.21, dx, dy: dx, dt: 0.37 * dx } as Record<string, number>;
    const [value, slope] = evaluate((one) =>
      isLevel(one)
        ? size * (2 + sin(1.3 * one.i + 2.9 * one.j + one.quantity.charCodeAt(0)))
        : (scalars[one.quantity] ?? 0),
    );
    return value / (slope || 1) / size;
  }
  const differs = (other: number): boolean => Math.abs(other - change({})) > 1e-4;
  if (differs(change({ size: 3 })))
    return "This rule is not in proportion to q, as when it has a nonlinear flux or a source of its own, so it cannot be measured in linear advection. Write its flux as f( ), or its speed through c.";
  if (differs(change({ dx: 0.3 })))
    return "This rule depends on dt or dx apart from the Courant number, as with a source or a diffusivity of its own, so it cannot be measured at a Courant number alone. Write any diffusivity as D.";
  return undefined;
}

export const updateDefinition = (update: Update): UpdateDefinition => ({
  kind: "update",
  update,
  method: () => updateMethod(update),
  supports: ["flux", "sides", "source", "varying-diffusivity"],
  whyUnmeasured: whyUnmeasured(update),
  refuses: ({ model, flowStatistics }) =>
    flowStatistics.meetsWall
      ? 'the flow runs into a wall, and an update rule has no flux there to set to 0. Choose another boundary, or type the scheme as a "face" value.'
      : faultIn(update, model),
});
