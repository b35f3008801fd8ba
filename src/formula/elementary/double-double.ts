import type { Node } from "../node.ts";
import { add, div, max, mul, negate, select, shiftLeft, shiftRight, sqrt, sub, type Term } from "./terms.ts";

/** A number as the sum of a double and a much smaller one, which gives it about twice the digits. */
export type Wide = readonly [high: Term, low: Term];

export const narrow = ([high, low]: Wide): Node => add(high, low);
export const wideNegative = ([high, low]: Wide): Wide => [negate(high), negate(low)];
export const wideSelect = (test: Node, a: Wide, b: Wide): Wide => [
  select(test, a[0], b[0]),
  select(test, a[1], b[1]),
];

/** a + b exactly, if a is 0 or its exponent is at least that of b. */
export function fastTwoSum(a: Term, b: Term): Wide {
  const sum = add(a, b);
  return [sum, sub(b, sub(sum, a))];
}

/** a + b exactly. */
export function twoSum(a: Term, b: Term): Wide {
  const sum = add(a, b);
  const fromB = sub(sum, a);
  return [sum, add(sub(a, sub(sum, fromB)), sub(b, fromB))];
}

/** The first 26 bits and the other 27. */
export function split(x: Term): Wide {
  const high = shiftLeft(shiftRight(x, 27), 27);
  return [high, sub(x, high)];
}

/** a b to about 104 bits, without a fused multiply-add. */
export function twoProduct(a: Term, b: Term): Wide {
  const [[aHigh, aLow], [bHigh, bLow], product] = [split(a), split(b), mul(a, b)];
  return [product, add(sub(mul(aHigh, bHigh), product), mul(aHigh, bLow), mul(aLow, bHigh), mul(aLow, bLow))];
}

export function wideSum(a: Wide, b: Wide): Wide {
  const [high, low] = twoSum(a[0], b[0]);
  return fastTwoSum(high, add(low, a[1], b[1]));
}

export function wideProduct(a: Wide, b: Wide): Wide {
  const [high, low] = twoProduct(a[0], b[0]);
  return [high, add(low, mul(a[0], b[1]), mul(a[1], b[0]))];
}

export function wideQuotient(a: Wide, b: Wide): Wide {
  const quotient = div(a[0], b[0]);
  const [high, low] = twoProduct(quotient, b[0]);
  return [quotient, div(sub(add(sub(a[0], high, low), a[1]), mul(quotient, b[1])), b[0])];
}

export function wideRoot(a: Wide): Wide {
  const root = sqrt(a[0]);
  const [high, low] = twoProduct(root, root);
  return [root, div(add(sub(a[0], high, low), a[1]), max(add(root, root), 1e-300))];
}
