import type { Node } from "../node.ts";
import { EXP, LN2, LOG, TWO_THIRDS } from "./constants.ts";
import {
  fastTwoSum,
  narrow,
  twoSum,
  wideProduct,
  wideQuotient,
  wideSum,
  type Wide,
} from "./double-double.ts";
import {
  abs,
  add,
  and,
  bitAnd,
  bitOr,
  equal,
  floor,
  less,
  max,
  min,
  mul,
  polynomial,
  powerOfTwo,
  rounded,
  select,
  shiftRight,
  sub,
  timesSignOf,
  twoTo,
  unequal,
  type Term,
} from "./terms.ts";

/** e^x as 2^k times a number near 1. Beyond ±800 it overflows or underflows anyway. */
export function expParts([x, xLow]: Wide): [k: Node, fraction: Wide] {
  const held = min(max(x, -800), 800);
  const k = rounded(mul(held, Math.LOG2E));
  const [r, rLow] = twoSum(sub(held, mul(k, LN2[0])), sub(xLow, mul(k, LN2[1])));
  const [high, low] = fastTwoSum(1, r);
  const z = mul(r, r);
  return [k, [high, add(mul(z, 0.5), add(low, mul(rLow, high), mul(z, r, polynomial(r, EXP))))]];
}

/** 2^k x. It takes two factors, since 2^k may be out of range when the product is not. */
export function scaled(k: Term, x: Term): Node {
  const half = floor(mul(k, 0.5));
  return mul(x, powerOfTwo(half), powerOfTwo(sub(k, half)));
}

export function exp(x: Term, xLow: Term = 0): Node {
  const [k, fraction] = expParts([x, xLow]);
  return scaled(k, narrow(fraction));
}

/** e^x + offset, for |x| up to 700. */
function expPlus(x: Node, offset: number): Wide {
  const [k, [high, low]] = expParts([x, 0]);
  return wideSum([mul(high, powerOfTwo(k)), mul(low, powerOfTwo(k))], [offset, 0]);
}

export const expm1 = (x: Node): Node =>
  select(less(abs(x), 1e-17), x, select(less(50, x), exp(x), narrow(expPlus(max(x, -50), -1))));

/** (e^|x| + sign e^-|x|)/2. */
export function hyperbolic(x: Node, sign: 1 | -1): Node {
  const [k, parts] = expParts([abs(x), 0]);
  const rising = fastTwoSum(...parts);
  const falling = wideQuotient([mul(sign, powerOfTwo(mul(min(k, 100), -2))), 0], rising);
  return scaled(sub(k, 1), narrow(wideSum(rising, falling)));
}

export const sinh = (x: Node): Node => select(less(abs(x), 1e-9), x, timesSignOf(x, hyperbolic(x, -1)));

export function tanh(x: Node): Node {
  const twice = mul(min(abs(x), 20), 2);
  return select(
    less(abs(x), 1e-9),
    x,
    timesSignOf(x, narrow(wideQuotient(expPlus(twice, -1), expPlus(twice, 1)))),
  );
}

/** The logarithm of a positive, finite x, to about 64 bits, as powers need. With x = 2^k m, log(m) = 2 atanh((m - 1)/(m + 1)). */
function wideLog(x: Node): Wide {
  const isSubnormal = less(x, twoTo(-1022));
  const normal = select(isSubnormal, mul(x, twoTo(54)), x);
  const significand = bitOr(bitAnd(normal, twoTo(-1022) - Number.MIN_VALUE), 1);
  const isHigh = less(Math.SQRT2, significand);
  const m = select(isHigh, mul(significand, 0.5), significand);
  const biased = sub(bitOr(shiftRight(normal, 52), twoTo(52)), twoTo(52));
  const k = add(biased, select(isSubnormal, -1077, -1023), select(isHigh, 1, 0));
  const s = wideQuotient([sub(m, 1), 0], twoSum(m, 1));
  const square = wideProduct(s, s);
  const series = fastTwoSum(TWO_THIRDS[0], mul(square[0], polynomial(square[0], LOG)));
  const cubic = wideProduct(wideProduct(square, s), [series[0], add(series[1], TWO_THIRDS[1])]);
  return wideSum([mul(k, LN2[0]), mul(k, LN2[1])], wideSum([mul(s[0], 2), mul(s[1], 2)], cubic));
}

/** `value` if x is positive and finite, and otherwise the logarithm of x. */
const ifOrdinary = (x: Node, value: Term): Node =>
  select(less(0, x), select(less(x, Infinity), value, x), select(equal(x, 0), -Infinity, NaN));

/** The natural logarithm, times a factor if one is given. */
export const log = (x: Node, factor?: Wide): Node =>
  ifOrdinary(x, narrow(factor ? wideProduct(wideLog(x), factor) : wideLog(x)));

/** Its special cases are those of JavaScript, in which 1 to an infinite power is NaN. */
export function pow(x: Node, y: Node): Node {
  const [high, low] = wideLog(abs(x));
  const [exponent, exponentLow] = wideProduct([ifOrdinary(abs(x), high), low], [y, 0]);
  const size = exp(exponent, select(less(abs(exponent), 800), exponentLow, 0));
  const isOdd = equal(sub(y, mul(floor(mul(y, 0.5)), 2)), 1);
  const isComplex = and(less(x, 0), less(-Infinity, x), unequal(floor(y), y));
  return select(equal(y, 0), 1, select(isComplex, NaN, select(isOdd, timesSignOf(x, size), size)));
}
