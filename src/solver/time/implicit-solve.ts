import { cellCount } from "../geometry/grid.ts";
import { bandedBytes } from "../linear/banded.ts";
import { gmres } from "../linear/gmres.ts";
import { axpy, maxAbs, norm } from "../linear/vectors.ts";
import type { Model } from "../model.ts";
import { bandedOrder, inverseJacobian } from "./jacobian.ts";
import { oncePerStep, type TimeStep } from "./schedule.ts";

/** A method whose memory can be far more than that of its fields says how much, so that a grid can be refused in time. */
export interface Sized {
  readonly bytesOn?: (model: Model) => number;
}

/** What is left of each cell's equation, if the new level has some values. It returns a new array, or may fill `into`. */
export type Residual = (
  values: Float64Array,
  timeStep: TimeStep,
  into?: Float64Array<ArrayBuffer>,
) => Float64Array;

/** The equations of an implicit time step. */
interface ImplicitSystem {
  readonly residual: Residual;
  /** A residual that couples cells up to `reach` apart, along the axes only. On a line it must be the true one. */
  readonly factored: Residual;
  readonly reach: number;
  /** Whether the residual is affine in the new level. */
  readonly isLinear: boolean;
  /** Whether its Jacobian is the same in all steps of one length. */
  readonly isConstant: boolean;
}

export const implicitBytes = (model: Model, reach: number): number =>
  bandedBytes(cellCount(model.grid.cells), bandedOrder(model, reach).band);

/** An affine function's response to a change this large is its linear part alone, since the rest is lost in round-off. */
const HUGE = 2 ** 200;
const MOST_NEWTON_STEPS = 40;
/** Cycles of GMRES without a preconditioner, and then with one. */
const CYCLES = [3, 40];

/**
 * Turns a first guess into the new level and returns it, or gives nothing if the system is singular or the iteration fails. A linear
 * system on a line takes one banded solve. In 2-D, GMRES alone is quickest for a short step, and is preconditioned by a
 * banded solve where that is not enough. Newton's method takes care of any nonlinearity.
 */
export function implicitSolver(
  model: Model,
  { residual, factored, reach, isLinear, isConstant }: ImplicitSystem,
): (guess: Float64Array, timeStep: TimeStep) => Float64Array | undefined {
  const zero = new Float64Array(cellCount(model.grid.cells));
  const [isLine, work] = [model.grid.cells.length === 1, zero.slice()];
  const inverseAt = (
    at: Float64Array,
    size: number,
    timeStep: TimeStep,
  ): ReturnType<typeof inverseJacobian> =>
    inverseJacobian(model, reach, (values) => factored(values, timeStep), at, size);
  const constantInverse = oncePerStep(true, (timeStep) => inverseAt(zero, HUGE, timeStep));

  /** Solves J x = left, for the Jacobian J at some values. */
  function correction(
    values: Float64Array,
    left: Float64Array,
    timeStep: TimeStep,
  ): Float64Array | undefined {
    if (isLine && isLinear && isConstant) return constantInverse(timeStep)?.(left, left);
    const scale = Math.max(maxAbs(values), maxAbs(left));
    if (scale === 0) return zero;
    const [at, size] = isLinear ? [zero, HUGE] : [values, 1e-7 * scale];
    const invert = (): ReturnType<typeof inverseJacobian> =>
      isLinear && isConstant ? constantInverse(timeStep) : inverseAt(at, size, timeStep);
    if (isLine) return invert()?.(left);

    const base = isLinear ? zero : left;
    function multiply(x: Float64Array): Float64Array {
      const step = size / (maxAbs(x) || 1);
      const moved = residual(axpy(at, step, x), timeStep);
      for (let i = 0; i < moved.length; i++) moved[i] = (moved[i] - base[i]) / step;
      return moved;
    }
    const right = axpy(zero, 1 / scale, left);
    const tolerance = isLinear ? 1e-14 * Math.max(1, norm(right)) : 1e-5 * norm(right);
    let x = gmres(multiply, right, tolerance, CYCLES[0]);
    if (!x) {
      const inverse = invert();
      const y = inverse && gmres((v) => multiply(inverse(v)), right, 100 * tolerance, CYCLES[1]);
      x = y && inverse(y);
    }
    return x && axpy(zero, scale, x);
  }

  return (values, timeStep) => {
    for (let k = 0; k < MOST_NEWTON_STEPS; k++) {
      const change = correction(values, residual(values, timeStep, work), timeStep);
      if (!change) return undefined;
      axpy(values, -1, change, values);
      if (isLinear || maxAbs(change) <= 1e-11 * maxAbs(values)) return values;
    }
    return undefined;
  };
}
