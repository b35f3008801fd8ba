import { squared } from "../formula/math.ts";
import { totalsOf } from "./metrics.ts";

/** Lauritzen and Thuburn's (2012) test: two tracers start with b a function of a, and numerical mixing moves the points (a, b) off that curve. */

export const RANGE_A = [0.1, 1] as const;
export const partnerOf = (a: number): number => 0.9 - 0.8 * a * a;
export const RANGE_B = [partnerOf(RANGE_A[1]), partnerOf(RANGE_A[0])] as const;

export const KINDS = ["real", "unmixing", "overshoot"] as const;
export type Kind = (typeof KINDS)[number];

const [SPAN_A, SPAN_B] = [RANGE_A, RANGE_B].map(([low, high]) => high - low);
/** A point this near to a region counts as in it. */
const SLACK = 1e-7;

/** Real mixing averages points of the curve, so it stays between the curve and its chord. */
export function kindOf(a: number, b: number): Kind {
  const [across, up] = [(a - RANGE_A[0]) / SPAN_A, (b - RANGE_B[0]) / SPAN_B];
  if (!(Math.min(across, up) >= -SLACK && Math.max(across, up) <= 1 + SLACK)) return "overshoot";
  return b <= partnerOf(a) + SLACK && across + up >= 1 - SLACK ? "real" : "unmixing";
}

/** The distance to the nearest point of the curve, with each tracer divided by its range. */
export function distanceOf(a: number, b: number): number {
  const square = (at: number): number => squared((a - at) / SPAN_A) + squared((b - partnerOf(at)) / SPAN_B);
  let [best, least] = [0, Infinity];
  for (let step = SPAN_A / 16, from: number = RANGE_A[0], count = 16; step > 1e-13; count = 4) {
    for (let k = 0; k <= count; k++) {
      const at = Math.max(RANGE_A[0], Math.min(RANGE_A[1], from + k * step));
      if (square(at) < least) [best, least] = [at, square(at)];
    }
    from = best - step;
    step /= 2;
  }
  return Math.sqrt(least);
}

/** For each kind, the distances of its cells from the curve, as a mean over all cells, weighted by any volumes. */
export function mixingMeasures(
  a: Float64Array,
  b: Float64Array,
  volumes?: Float64Array,
): Record<Kind, number> {
  const sums = { real: 0, unmixing: 0, overshoot: 0 };
  const total = volumes ? totalsOf(volumes).sum : a.length;
  a.forEach((value, i) => {
    const isOnCurve = Math.abs(b[i] - partnerOf(value)) < 1e-12 && kindOf(value, b[i]) === "real";
    if (!isOnCurve) sums[kindOf(value, b[i])] += (distanceOf(value, b[i]) * (volumes?.[i] ?? 1)) / total;
  });
  return sums;
}
