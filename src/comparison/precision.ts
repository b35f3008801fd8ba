import { maxAbs } from "../solver/linear/vectors.ts";

/** How closely some values that were read from a file can be expected to agree with those that were computed. */
export interface Precision {
  /** The digits that they were written with, if those are fewer than a double has. */
  readonly digits?: { readonly count: number; readonly areDecimals: boolean };
  /** The most that each can have been changed by writing it. */
  readonly rounding: Float64Array;
}

/** Two programs that do the same arithmetic in another order agree to this share of the field's size. */
const ROUND_OFF = 1e-11;

/** How far each value may be from that of a scheme which gives it. */
export function tolerancesOf(values: Float64Array): Float64Array {
  const size = maxAbs(values);
  return precisionOf(values).rounding.map((rounding) => rounding * (1 + 1e-6) + ROUND_OFF * size);
}

/** With fewer digits than this, almost any scheme would fit. Such values, like 0 and 1, are taken to be exact. */
const FEWEST_DIGITS = 3;
const FULL_DIGITS = 15;

/**
 * A file has a fixed number of decimals, or of significant digits, and may leave out zeros at the end. Both counts are
 * taken from its longest values, and each value is allowed the coarser of the two.
 */
export function precisionOf(values: Float64Array): Precision {
  let [significant, decimals] = [0, -Infinity];
  const exponents = values.map((value) => {
    if (value === 0) return -Infinity;
    const [mantissa, exponent] = Math.abs(value).toExponential().split("e");
    const count = mantissa.replace(".", "").length;
    significant = Math.max(significant, count);
    decimals = Math.max(decimals, count - 1 - Number(exponent));
    return Number(exponent);
  });
  if (significant < FEWEST_DIGITS) return { rounding: values.map(() => 0) };
  // A binary file in single precision holds values that no short decimal gives.
  if (
    significant > 9 &&
    values.every((value) => Math.fround(value) === value) &&
    values.some((value) => (value * 2 ** 20) % 1)
  )
    return {
      digits: { count: 7, areDecimals: false },
      rounding: values.map((value) => Math.max(Math.abs(value) * 2 ** -24, 2 ** -150)),
    };
  const rounding = exponents.map((exponent) => 0.5 * 10 ** Math.max(exponent + 1 - significant, -decimals));
  const areDecimals = decimals < significant || (decimals === significant && maxAbs(values) < 1);
  return {
    rounding,
    ...(significant < FULL_DIGITS && {
      digits: { count: areDecimals ? decimals : significant, areDecimals },
    }),
  };
}
