import { squared } from "../formula/math.ts";
import type { TankMetrics } from "./tank-metrics.ts";

/** On the sphere: each norm of the error over the same norm of the exact solution, as Williamson et al. (1992) define them. */
type NormalisedErrors = Readonly<Record<"normalisedL1" | "normalisedL2" | "normalisedLinf", number | null>>;

/** A metric is null where there is no exact solution, or where the field is no longer finite. */
export interface Metrics extends Partial<TankMetrics>, Partial<NormalisedErrors> {
  readonly l1: number | null;
  readonly l2: number | null;
  readonly linf: number | null;
  readonly absError: number | null;
  readonly waviness: number | null;
  readonly min: number | null;
  readonly max: number | null;
  readonly totalVariation: number | null;
  readonly massDrift: number | null;
}

export type MetricId = keyof Metrics;

export const METRICS: Readonly<Record<MetricId, { readonly name: string; readonly meaning: string }>> = {
  l1: {
    name: "L1",
    meaning: "The mean absolute error over all cells. Unequal cells count by their volumes.",
  },
  l2: { name: "L2", meaning: "The root mean square of the error. Large errors count for more." },
  linf: { name: "L∞", meaning: "The largest error in any cell." },
  normalisedL1: {
    name: "Normalised L1",
    meaning: "The L1 error, divided by the mean of the exact solution's absolute value.",
  },
  normalisedL2: {
    name: "Normalised L2",
    meaning: "The L2 error, divided by the root mean square of the exact solution.",
  },
  normalisedLinf: {
    name: "Normalised L∞",
    meaning: "The largest error, divided by the exact solution's largest absolute value.",
  },
  absError: {
    name: "Total absolute error",
    meaning: "The absolute errors, summed over all cells. Leonard (1988) ranks schemes by it.",
  },
  waviness: {
    name: "Waviness",
    meaning: "The total variation of the error, which Leonard (1988) uses to measure spurious oscillations.",
  },
  min: { name: "Min", meaning: "The lowest value. Below the lowest input, it is an undershoot." },
  max: { name: "Max", meaning: "The highest value. Above the highest input, it is an overshoot." },
  totalVariation: {
    name: "Total variation",
    meaning:
      "The sum of the absolute differences between neighbouring cells. A TVD scheme never increases it.",
  },
  massDrift: {
    name: "Mass drift",
    meaning:
      "The change in total mass that flow through the boundary does not explain, divided by the initial sum of |q|. Round-off is shown as 0.",
  },
  frontInner: {
    name: "Inner front",
    meaning: "Where the dye along the first row of cells last falls through 0.99.",
  },
  front: { name: "Front", meaning: "Where the dye along the first row of cells last falls through 0.5." },
  frontOuter: {
    name: "Outer front",
    meaning: "Where the dye along the first row of cells last falls through 0.01.",
  },
  kineticEnergy: { name: "Kinetic", meaning: "The kinetic energy of the flow." },
  potentialEnergy: {
    name: "Potential",
    meaning: "The potential energy, relative to the initial fluid rearranged with the heaviest lowest.",
  },
  mixing: {
    name: "Mixing",
    meaning:
      "The rise in background potential energy, which is that of the fluid rearranged with the heaviest lowest. With no diffusivity, all of it is numerical mixing.",
  },
};

export const METRIC_IDS = Object.keys(METRICS) as MetricId[];

/** The columns of a table for runs with such metrics: errors for a prescribed flow, and fronts and energies for a stratified flow. */
export function metricsShown(metrics: Metrics): MetricId[] {
  if ("normalisedL1" in metrics)
    return ["l1", "normalisedL1", "normalisedL2", "normalisedLinf", "min", "max", "massDrift"];
  const firstOfTank = METRIC_IDS.indexOf("frontInner");
  return "front" in metrics
    ? [...METRIC_IDS.slice(firstOfTank), "min", "max", "massDrift"]
    : METRIC_IDS.slice(0, firstOfTank).filter((id) => !id.startsWith("normalised"));
}

/** The metric that was chosen, if it is among those shown, or else the default for that kind of problem. */
export function leadingMetric(
  chosen: string | undefined,
  shown: readonly MetricId[],
  hasErrors: boolean,
): MetricId {
  return (
    shown.find((id) => id === chosen) ?? (shown.includes("mixing") ? "mixing" : hasErrors ? "l1" : "max")
  );
}

interface Shape {
  readonly cells: readonly number[];
  /** Whether the last cell of each line is next to its first, along every axis or along each. */
  readonly periodic: boolean | readonly boolean[];
  /** The weight of each cell, if they are unequal. */
  readonly volumes?: Float64Array;
  readonly isSphere?: boolean;
}

export interface Totals {
  readonly sum: number;
  readonly size: number;
  readonly min: number;
  readonly max: number;
}

/** The sum is compensated (Neumaier), so that its own round-off is not mistaken for a scheme's mass drift. */
export function totalsOf(values: Float64Array, volumes?: Float64Array): Totals {
  let [sum, lost, size, min, max] = [0, 0, 0, Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const amount = volumes ? value * volumes[i] : value;
    const next = sum + amount;
    lost += Math.abs(sum) >= Math.abs(amount) ? sum - next + amount : amount - next + sum;
    sum = next;
    size += Math.abs(amount);
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return Number.isNaN(size) ? { sum: NaN, size, min: NaN, max: NaN } : { sum: sum + lost, size, min, max };
}

/** The total variation: the sum of the absolute differences across every face between two cells. */
export function variation(values: Float64Array, { cells: [nx], periodic }: Shape): number {
  const [alongX, alongY] = typeof periodic === "object" ? periodic : [periodic, periodic];
  let sum = 0;
  for (let row = 0; row < values.length; row += nx) {
    for (let i = row + 1; i < row + nx; i++) sum += Math.abs(values[i] - values[i - 1]);
    if (alongX) sum += Math.abs(values[row] - values[row + nx - 1]);
  }
  for (let i = nx; i < values.length; i++) sum += Math.abs(values[i] - values[i - nx]);
  for (let i = 0; alongY && i < nx; i++) sum += Math.abs(values[i] - values[values.length - nx + i]);
  return sum;
}

export const finite = (value: number): number | null => (Number.isFinite(value) ? value + 0 : null);

type Errors = Pick<Metrics, "l1" | "l2" | "linf" | "absError" | "waviness" | keyof NormalisedErrors>;

/** Avoids an allocation on the grids that are small enough to be measured many times a second. */
const scratch = new Float64Array(512 * 512);

/** The L1, L2 and maximum norms, and the sum that the first is the mean of. */
function normsOf(values: Float64Array, volumes?: Float64Array): number[] {
  const { size, min, max } = totalsOf(values, volumes);
  const [largest, total] = [Math.max(max, -min), volumes ? totalsOf(volumes).sum : values.length];
  // Scaled by the largest value, so that squaring neither overflows nor underflows.
  let squares = 0;
  for (let i = 0; largest > 0 && i < values.length; i++)
    squares += squared(values[i] / largest) * (volumes ? volumes[i] : 1);
  return [size / total, largest * Math.sqrt(squares / total), largest, size];
}

function errorsOf(field: Float64Array, exact: Float64Array | undefined, shape: Shape): Errors {
  const { volumes, isSphere } = shape;
  const error =
    field.length <= scratch.length ? scratch.subarray(0, field.length) : new Float64Array(field.length);
  for (let i = 0; exact && i < error.length; i++) error[i] = field[i] - exact[i];
  const [l1, l2, linf, sum] = exact ? normsOf(error, volumes) : [NaN, NaN, NaN, NaN];
  const scales = exact && isSphere ? normsOf(exact, volumes) : [NaN, NaN, NaN];
  return {
    l1: finite(l1),
    l2: finite(l2),
    linf: finite(linf),
    ...(isSphere && {
      normalisedL1: finite(l1 / scales[0]),
      normalisedL2: finite(l2 / scales[1]),
      normalisedLinf: finite(linf / scales[2]),
    }),
    absError: finite(exact && volumes ? totalsOf(error).size : sum),
    waviness: exact ? finite(variation(error, shape)) : null,
  };
}

interface Budget {
  readonly initial: Totals;
  /** What has entered through the boundary, less what has left. */
  readonly inflow: number;
  /** The largest absolute value in the initial field and the inflow. */
  readonly largestInput?: number;
}

/** A domain counts as empty if its initial sum is below this fraction of the largest inflow value. Dividing by so small a sum would magnify round-off. */
const EMPTY = 1e-6;

/** The divisor of the mass drift: the initial sum of |q|, or for an empty domain the largest inflow value times the number of cells. */
function massScale({ initial, largestInput = 0 }: Budget, cells: number): number {
  return initial.size > EMPTY * largestInput ? initial.size : cells * largestInput || 1;
}

export function measure(
  field: Float64Array,
  exact: Float64Array | undefined,
  shape: Shape,
  budget: Budget,
): Metrics {
  const { sum, min, max } = totalsOf(field, shape.volumes);
  return {
    ...errorsOf(field, exact, shape),
    min: finite(min),
    max: finite(max),
    totalVariation: finite(variation(field, shape)),
    massDrift: finite((sum - budget.initial.sum - budget.inflow) / massScale(budget, field.length)),
  };
}
