import type { Node } from "../node.ts";
import { ERF, ERF_SLOPE, ERFC } from "./constants.ts";
import {
  fastTwoSum,
  narrow,
  twoProduct,
  twoSum,
  wideNegative,
  wideProduct,
  wideQuotient,
  wideSum,
  type Wide,
} from "./double-double.ts";
import { expParts, scaled } from "./exponential.ts";
import { abs, add, div, less, min, mul, polynomial, select, sub, timesSignOf } from "./terms.ts";

/** erf(x) for |x| up to 1/2. */
function smallErf(x: Node): Wide {
  const [[high, low], z] = [wideProduct([x, 0], ERF_SLOPE), mul(x, x)];
  return [high, add(low, mul(x, z, polynomial(z, ERF)))];
}

/** erfc(|x|) for |x| from 1/2. */
function erfcTail(x: Node): Node {
  const size = min(abs(x), 28);
  const [k, gaussian] = expParts(wideNegative(twoProduct(size, size)));
  const fitted = fastTwoSum(1.25, polynomial(div(sub(size, 5), add(size, 4)), ERFC));
  const product = wideProduct(fastTwoSum(...gaussian), fitted);
  return scaled(k, narrow(wideQuotient(product, twoSum(mul(size, 2), 1))));
}

export const erf = (x: Node): Node =>
  timesSignOf(x, select(less(abs(x), 0.5), narrow(smallErf(abs(x))), sub(1, erfcTail(x))));

export const erfc = (x: Node): Node =>
  select(
    less(abs(x), 0.5),
    narrow(wideSum([1, 0], wideNegative(smallErf(x)))),
    select(less(x, 0), sub(2, erfcTail(x)), erfcTail(x)),
  );
