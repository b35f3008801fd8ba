import type { Node } from "../node.ts";
import { ATAN, COS, HALF_PI, HALF_PI_PARTS, SIN, TWO_OVER_PI_DIGITS } from "./constants.ts";
import {
  fastTwoSum,
  narrow,
  split,
  twoSum,
  wideNegative,
  wideProduct,
  wideQuotient,
  wideRoot,
  wideSelect,
  wideSum,
  type Wide,
} from "./double-double.ts";
import {
  abs,
  add,
  bitXor,
  equal,
  floor,
  hasSignBit,
  less,
  max,
  mul,
  negate,
  or,
  polynomial,
  rounded,
  ROUNDER,
  select,
  shiftLeft,
  sub,
  timesSignOf,
  twoTo,
  unequal,
  type Term,
} from "./terms.ts";

/** An angle as k π/2 + r - excess, with |r| at most about π/4. `turns` is k + `ROUNDER`, whose last two bits are the quadrant. */
interface Reduced {
  readonly turns: Node;
  readonly r: Term;
  readonly excess: Term;
}

/** Past this, the quick reduction loses bits. */
export const LARGE_ANGLE = 1e5;
export const isLarge = (x: Node): Node => less(LARGE_ANGLE, abs(x));

/** Cody and Waite's reduction. */
function reduceSmall(x: Node): Reduced {
  const turns = add(mul(x, 2 / Math.PI), ROUNDER);
  const [first, second, third] = HALF_PI_PARTS.map((part) => mul(sub(turns, ROUNDER), part));
  const rest = sub(x, first);
  const r = sub(rest, second);
  return { turns, r, excess: add(sub(second, sub(rest, r)), third) };
}

/** Payne and Hanek's reduction: x times 2/π, 24 bits of it at a time, leaving out those that give only whole turns. */
function reduceLarge(x: Node): Reduced {
  let digits: Term[] = TWO_OVER_PI_DIGITS.match(/.{6}/g)!.map((text) => parseInt(text, 16));
  let size = abs(x);
  for (let skip = 32; skip >= 1; skip /= 2) {
    const stays = less(size, twoTo(54 + 24 * skip));
    size = select(stays, size, mul(size, twoTo(-24 * skip)));
    digits = digits.slice(0, 8 + skip).map((digit, k) => select(stays, digit, digits[k + skip] ?? 0));
  }
  // Each product is exact. It is cut into three at fixed places, so that the sums of the first two parts are exact too.
  let [coarse, middle, fine]: Term[] = [0, 0, 0];
  digits.forEach((digit, k) => {
    for (const half of split(size)) {
      const product = mul(half, digit, twoTo(-24 * (k + 1)));
      const within = sub(product, mul(floor(mul(product, 0.25)), 4));
      const first = rounded(within, twoTo(-44));
      const second = rounded(sub(within, first), twoTo(-90));
      [coarse, middle, fine] = [
        add(coarse, first),
        add(middle, second),
        add(fine, sub(within, first, second)),
      ];
    }
  });
  const whole = rounded(coarse);
  const [high, low] = wideProduct(wideSum([sub(coarse, whole), 0], [middle, fine]), HALF_PI);
  return {
    turns: add(timesSignOf(x, whole), ROUNDER),
    r: timesSignOf(x, high),
    excess: timesSignOf(x, negate(low)),
  };
}

/** The quick reduction, or with `isGeneral` one that holds for every angle. */
export function reduce(x: Node, isGeneral: boolean): Reduced {
  const small = reduceSmall(x);
  if (!isGeneral) return small;
  const large = reduceLarge(x);
  const either = (key: keyof Reduced): Node => select(isLarge(x), large[key], small[key]);
  return { turns: either("turns"), r: either("r"), excess: either("excess") };
}

/** What the sine of the remainder falls short of r, and its cosine of 1 - r²/2. */
function shortfalls({ r, excess }: Reduced): [Node, Node] {
  const z = mul(r, r);
  return [
    sub(excess, mul(r, z, polynomial(z, SIN))),
    sub(
      mul(
        z,
        z,
        polynomial(
          z,
          COS.map((c) => -c),
        ),
      ),
      mul(r, excess),
    ),
  ];
}

const isOdd = (turns: Node): Node => hasSignBit(shiftLeft(turns, 63));

/** The sine of an angle that is some quarter turns further on. */
export function sine(angle: Reduced, quarters = 0): Node {
  const { r, turns } = angle;
  const [ofSine, ofCosine] = shortfalls(angle);
  const values = [sub(r, ofSine), sub(1, add(mul(r, r, 0.5), ofCosine))];
  const size = select(isOdd(turns), values[1 - quarters], values[quarters]);
  return timesSignOf(shiftLeft(quarters ? add(turns, quarters) : turns, 62), size);
}

export function tangent(angle: Reduced): Node {
  const { r, turns } = angle;
  const [ofSine, ofCosine] = shortfalls(angle);
  const sin = fastTwoSum(r, negate(ofSine));
  const cos = wideSum(fastTwoSum(1, mul(r, r, -0.5)), [negate(ofCosine), 0]);
  const odd = isOdd(turns);
  const value = narrow(wideQuotient(wideSelect(odd, cos, sin), wideSelect(odd, sin, cos)));
  return select(equal(r, 0), r, bitXor(value, shiftLeft(turns, 63)));
}

/** The angle from 0 to π of the point (x, y), or of (-x, y) if `isLeft`. Neither is negative, and they are not both 0. */
function angleOf(y: Wide, x: Wide, isLeft: Node): Node {
  const isSteep = less(x[0], y[0]);
  const [rise, run] = [wideSelect(isSteep, x, y), wideSelect(isSteep, y, x)];
  // Past π/8, the angle is measured from the diagonal.
  const isFar = less(mul(run[0], 0.4142), rise[0]);
  const [t, tLow] = wideQuotient(
    wideSelect(isFar, wideSum(rise, wideNegative(run)), rise),
    wideSelect(isFar, wideSum(rise, run), run),
  );
  const z = mul(t, t);
  const rest = add(sub(tLow, mul(tLow, z)), mul(t, z, polynomial(z, ATAN)));
  // The angle is a multiple of π/4, plus or minus the arctangent of t.
  const [inOctant, steep, left] = [select(isFar, 0.5, 0), select(isSteep, -1, 1), select(isLeft, -1, 1)];
  const quarters = add(select(isLeft, 2, 0), mul(left, add(select(isSteep, 1, 0), mul(steep, inOctant))));
  const [high, low] = twoSum(mul(quarters, HALF_PI[0]), mul(t, steep, left));
  return add(high, add(low, mul(quarters, HALF_PI[1]), mul(rest, steep, left)));
}

export function atan2(y: Term, x: Term): Node {
  const largest = max(abs(x), abs(y));
  // Scaled so that no product overflows or loses bits. Beside an infinity a finite number is as 0.
  const scale = select(less(largest, 1e270), twoTo(100), twoTo(-100));
  const size = (a: Term): Node =>
    select(equal(largest, Infinity), select(equal(abs(a), Infinity), 1, 0), mul(abs(a), scale));
  const angle = angleOf([size(y), 0], [select(equal(largest, 0), 1, size(x)), 0], hasSignBit(x));
  return select(or(unequal(x, x), unequal(y, y)), NaN, timesSignOf(y, angle));
}

/** sqrt(1 - x²), which is NaN past 1. */
const otherSide = (x: Node): Wide => wideRoot(wideProduct(twoSum(1, x), twoSum(1, negate(x))));

export const asin = (x: Node): Node =>
  select(less(abs(x), 1e-9), x, timesSignOf(x, angleOf([abs(x), 0], otherSide(x), less(abs(x), 0))));
export const acos = (x: Node): Node => angleOf(otherSide(x), [abs(x), 0], less(x, 0));
