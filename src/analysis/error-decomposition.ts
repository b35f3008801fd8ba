import { squared } from "../formula/math.ts";
import { totalsOf } from "./metrics.ts";

/** Takacs's (1985) decomposition of the mean square error into two terms. */
export interface Parts {
  /** The error in the standard deviation and the mean: what would remain if the two fields were perfectly correlated. */
  readonly dissipation: number;
  /** The error due to imperfect correlation with the exact solution. */
  readonly dispersion: number;
}

/** Written with the covariance, not the correlation, so that a flat field gives no 0/0. */
export function decomposeError(field: Float64Array, exact: Float64Array, volumes?: Float64Array): Parts {
  const total = volumes ? totalsOf(volumes).sum : field.length;
  const [mean, exactMean] = [field, exact].map((values) => totalsOf(values, volumes).sum / total);
  let [variance, exactVariance, errorVariance] = [0, 0, 0];
  for (let i = 0; i < field.length; i++) {
    const share = (volumes?.[i] ?? 1) / total;
    variance += squared(field[i] - mean) * share;
    exactVariance += squared(exact[i] - exactMean) * share;
    errorVariance += squared(field[i] - exact[i] - (mean - exactMean)) * share;
  }
  const spread = squared(Math.sqrt(variance) - Math.sqrt(exactVariance));
  // 2 (sigma sigma' - covariance), in a form that does not cancel when the error is small.
  return { dissipation: spread + squared(mean - exactMean), dispersion: Math.max(0, errorVariance - spread) };
}
