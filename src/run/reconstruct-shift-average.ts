import { ROUND_OFF } from "../analysis/bounds.ts";
import { restrictTo1d, type Rule1d } from "../analysis/limiter-diagrams.ts";
import type { SchemeEntry } from "../setup/scheme-entry.ts";
import { wrap } from "../solver/geometry/grid.ts";
import { maxAbs } from "../solver/linear/vectors.ts";
import { footprintOf } from "../solver/spatial/rule.ts";

// One step on equal, periodic cells in a uniform flow. Along the flow, with s from -1/2 to 1/2, a cell holds the line
// q + slope s. The part beyond s = 1/2 - c crosses the face, and its mean is the face value:
//
//     face = q + slope (1 - c)/2        so, for a limiter,        slope = psi(r) (q[1] - q[0])

/** Slopes are changes across one cell, in the direction of the flow. */
export interface ReconstructedCell {
  readonly average: number;
  /** The slope ratio and the limiter. They are not finite where the downwind cell has the same value. */
  readonly r: number;
  readonly psi: number;
  readonly slope: number;
  /** The slope with psi = 1, which is Lax-Wendroff's. */
  readonly unlimitedSlope: number;
  /** The area that crosses the downwind face, in cells' worth. */
  readonly swept: number;
  /** The mean of the shifted lines over this cell. */
  readonly newAverage: number;
}

/** The formula of a scheme whose step has this form; otherwise, the reason that it has not. */
export function oneStepFormulaOf({ rule, definition, values }: SchemeEntry): Rule1d | string {
  const cure = "Choose a one-step limiter, such as minmod, or type one.";
  if (!rule) return `This scheme has no formula for a face, from which to draw a slope in each cell. ${cure}`;
  if (definition.method)
    return `This scheme does more in a step than its formula says, so the step is not one shift of its slopes. ${cure}`;
  if (values.integrator !== "one-step")
    return `This scheme takes its formula with c = 0, in the method of lines, so no profile is shifted. ${cure}`;
  if (footprintOf(rule).usesScales)
    return `This formula depends on the cell's width or the Péclet number, which this picture does not have. ${cure}`;
  return restrictTo1d(rule);
}

/** At c = 1 the slope is multiplied by 1 - c = 0, so it is recovered this far below 1. */
const NEAR_ONE = 1e-7;

/** The Courant number is negative for a flow to the left. Gives the reason instead, if no lines give the formula's step. */
export function reconstructShiftAverage(
  formula: Rule1d,
  averages: readonly number[],
  courant: number,
): ReconstructedCell[] | string {
  const [c, direction] = [Math.abs(courant), Math.sign(courant)];
  if (!(c > 0)) return "Nothing moves at a Courant number of 0, so there is no step to draw.";
  if (c > 1)
    return "Above a Courant number of 1, more than one cell crosses each face, and this picture does not hold. Lower it to 1 or less.";

  const slopeCourant = Math.min(c, 1 - NEAR_ONE);
  const cells = averages.map((average, cell) => {
    const q = (i: number): number => averages[wrap(cell + direction * i, averages.length)];
    const slope = (2 * (formula.face(q, slopeCourant) - average)) / (1 - slopeCourant);
    const unlimitedSlope = q(1) - average;
    return {
      average,
      r: (average - q(-1)) / unlimitedSlope,
      psi: slope / unlimitedSlope,
      slope,
      unlimitedSlope,
      swept: c * (average + (slope * (1 - c)) / 2),
      kept: (1 - c) * (average - (slope * c) / 2),
      flux: c * formula.face(q, c),
    };
  });
  if (!cells.every(({ swept, kept, flux }) => Number.isFinite(swept + kept + flux)))
    return "The formula has no finite value for these cells. Change the formula or the cell values.";
  const tolerance =
    ROUND_OFF * maxAbs(Float64Array.from(cells.flatMap(({ average, flux }) => [average, flux])));
  if (cells.some(({ swept, flux }) => Math.abs(swept - flux) > tolerance))
    return "At a Courant number of 1 a whole cell crosses each face, but this formula's face value is not that cell's average, so no slope gives it. Lower the Courant number.";

  return cells.map(({ average, r, psi, slope, unlimitedSlope, swept, kept }, cell) => ({
    ...{ average, r, psi, slope, unlimitedSlope, swept },
    newAverage: kept + cells[wrap(cell - direction, cells.length)].swept,
  }));
}
