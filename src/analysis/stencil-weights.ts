import { cos, sin } from "../formula/math.ts";
import type { Complex, Ring } from "./algebra.ts";
import {
  collected,
  evaluate,
  RATIONAL,
  scaledTerms,
  type Combination,
  type RationalFunction,
} from "./rational-function.ts";

/**
 * The weight of each q[j + m], by m, as a function of the Courant number. A wave has q[j + m] = exp(i m θ) q[j], so this
 * is also a polynomial in exp(iθ) and exp(-iθ), and applying one stencil after another multiplies them.
 */
export type Weights = Combination<number>;

export const WEIGHTS: Ring<Weights> = {
  of: (real) => collected([[0, RATIONAL.of(real)]]),
  plus: (a, b) => collected([...a, ...b]),
  times: (a, b) =>
    collected([...a].flatMap(([m, f]) => [...b].map(([n, g]) => [m + n, RATIONAL.times(f, g)] as const))),
};

/** Constant weights, by cell. */
export const weightsFrom = (weights: Readonly<Record<number, number>>): Weights =>
  collected(Object.entries(weights).map(([m, value]) => [Number(m), RATIONAL.of(value)]));

export const timesNumber = (factor: number, weights: Weights): Weights =>
  scaledTerms(weights, RATIONAL.of(factor));

export const difference = (a: Weights, b: Weights): Weights => WEIGHTS.plus(a, timesNumber(-1, b));

export const mirrored = (weights: Weights): Weights => new Map([...weights].map(([m, f]) => [0 - m, f]));

/** The weight of q[j], if no other cell has one. */
export const centreOnly = (weights: Weights): RationalFunction | undefined =>
  weights.size === 1 ? weights.get(0) : undefined;

/** What the stencil does to a constant. */
export const totalOf = (weights: Weights): RationalFunction =>
  [...weights.values()].reduce(RATIONAL.plus, RATIONAL.of(0));

/** The factor by which the stencil multiplies a wave with k dx = angle. */
export const symbolAt = (weights: Weights, courant: number, angle: number): Complex =>
  [...weights].reduce<Complex>(
    ([re, im], [m, f]) => {
      const weight = evaluate(f, courant);
      return [re + weight * cos(m * angle), im + weight * sin(m * angle)];
    },
    [0, 0],
  );

/**
 * Any linear scheme: a stencil for each time level, from the newest back, which together add up to 0. With G for the
 * step from one level to the next, they are the coefficients of its characteristic polynomial, from the highest power down.
 */
export type Recurrence = readonly Weights[];
