import type { Node, Operation } from "./graph.ts";
import { linearise } from "./instructions.ts";
import { MATH } from "./math.ts";

/** Interval arithmetic: bounds on a formula's values over a box of inputs. The bounds are safe, but may be loose. */
export interface Enclosure {
  readonly low: number;
  readonly high: number;
  /** Whether some inputs in the box may give NaN. `low` and `high` bound the other values. */
  readonly mayBeNaN: boolean;
}

type Extension = (a: Enclosure, b: Enclosure, c: Enclosure) => Enclosure;

const between = (low: number, high: number, mayBeNaN = false): Enclosure => ({ low, high, mayBeNaN });
const ANYTHING = between(-Infinity, Infinity, true);

const holdsZero = ({ low, high }: Enclosure): boolean => low <= 0 && high >= 0;
const isFiniteRange = ({ low, high }: Enclosure): boolean => Number.isFinite(high - low);

function spanning(values: readonly number[], mayBeNaN: boolean): Enclosure {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return Number.isNaN(low) ? ANYTHING : between(low, high, mayBeNaN);
}

/** For a function that is monotone in each argument, so that its extrema are at the corners of the box. */
const atCorners =
  (f: (a: number, b: number) => number): Extension =>
  (a, b) =>
    spanning(
      [f(a.low, b.low), f(a.low, b.high), f(a.high, b.low), f(a.high, b.high)],
      a.mayBeNaN || b.mayBeNaN,
    );

/** For a function that is monotone from `from` to `to`, and NaN elsewhere. */
const monotone =
  (f: (a: number) => number, from = -Infinity, to = Infinity) =>
  ({ low, high, mayBeNaN }: Enclosure): Enclosure =>
    spanning(
      [low, high].map((end) => f(Math.min(to, Math.max(from, end)))),
      mayBeNaN || low < from || high > to,
    );

const abs = (a: Enclosure): Enclosure =>
  holdsZero(a) ? between(0, Math.max(-a.low, a.high), a.mayBeNaN) : monotone(Math.abs)(a);

const holdsPhase = ({ low, high }: Enclosure, phase: number, period: number): boolean =>
  phase + period * Math.ceil((low - phase) / period) <= high;

const wave =
  (f: (a: number) => number, crest: number): Extension =>
  (a) => {
    if (!isFiniteRange(a)) return between(-1, 1, true);
    return between(
      holdsPhase(a, crest + Math.PI, 2 * Math.PI) ? -1 : Math.min(f(a.low), f(a.high)),
      holdsPhase(a, crest, 2 * Math.PI) ? 1 : Math.max(f(a.low), f(a.high)),
      a.mayBeNaN,
    );
  };

/** A comparison gives 1 or 0, and with NaN it gives 0. */
const comparison = (a: Enclosure, b: Enclosure, always: boolean, sometimes: boolean): Enclosure =>
  between(Number(always && !a.mayBeNaN && !b.mayBeNaN), Number(sometimes));

const equal = (a: Enclosure, b: Enclosure): Enclosure =>
  comparison(a, b, a.low === b.high && a.high === b.low, a.low <= b.high && b.low <= a.high);
const not = (a: Enclosure): Enclosure => between(1 - a.high, 1 - a.low);
const either = (a: Enclosure, b: Enclosure): Enclosure =>
  between(Math.min(a.low, b.low), Math.max(a.high, b.high), a.mayBeNaN || b.mayBeNaN);

/** min and max keep their first argument when the second is NaN. */
const keepingFirst =
  (f: (a: number, b: number) => number): Extension =>
  (a, b, c) => {
    const result = { ...atCorners(f)(a, b, c), mayBeNaN: a.mayBeNaN };
    return b.mayBeNaN ? either(result, a) : result;
  };

const [product, quotient, power] = [
  atCorners((a, b) => a * b),
  atCorners((a, b) => a / b),
  atCorners(MATH.pow),
];

/** No formula has these. */
type Internal = `bit${string}` | `shift${string}` | "expm1";

const EXTENSIONS: Record<Exclude<Operation, Internal>, Extension> = {
  add: atCorners((a, b) => a + b),
  subtract: atCorners((a, b) => a - b),
  multiply: (a, b, c) => {
    if (a === b) return monotone((x) => x * x)(abs(a));
    const meetsZeroTimesInfinity = (holdsZero(a) && !isFiniteRange(b)) || (holdsZero(b) && !isFiniteRange(a));
    return meetsZeroTimesInfinity ? ANYTHING : product(a, b, c);
  },
  divide: (a, b, c) => (holdsZero(b) ? ANYTHING : quotient(a, b, c)),
  min: keepingFirst(Math.min),
  max: keepingFirst(Math.max),
  negate: monotone((a) => -a),
  abs,
  sqrt: monotone(Math.sqrt, 0),
  floor: monotone(Math.floor),
  ceil: monotone(Math.ceil),

  less: (a, b) => comparison(a, b, a.high < b.low, a.low < b.high),
  atMost: (a, b) => comparison(a, b, a.high <= b.low, a.low <= b.high),
  equal,
  unequal: (a, b) => not(equal(a, b)),
  and: atCorners(Math.min),
  or: atCorners(Math.max),
  not,
  select: (test, a, b) => (test.low ? a : test.high ? either(a, b) : b),

  pow: (a, b, c) => (a.low >= 0 ? power(a, b, c) : ANYTHING),
  exp: monotone(MATH.exp),
  log: monotone(MATH.log, 0),
  log2: monotone(MATH.log2, 0),
  log10: monotone(MATH.log10, 0),
  sin: wave(MATH.sin, Math.PI / 2),
  cos: wave(MATH.cos, 0),
  tan: (a) => (isFiniteRange(a) && !holdsPhase(a, Math.PI / 2, Math.PI) ? monotone(MATH.tan)(a) : ANYTHING),
  asin: monotone(MATH.asin, -1, 1),
  acos: monotone(MATH.acos, -1, 1),
  atan: monotone(MATH.atan),
  atan2: (y, x, c) =>
    holdsZero(y) && x.low <= 0
      ? between(-Math.PI, Math.PI, y.mayBeNaN || x.mayBeNaN)
      : atCorners(MATH.atan2)(y, x, c),
  sinh: monotone(MATH.sinh),
  cosh: (a) => monotone(MATH.cosh)(abs(a)),
  tanh: monotone(MATH.tanh),
  erf: monotone(MATH.erf),
  erfc: monotone(MATH.erfc),
};

/** The lowest and highest value of each input. One that is left out is 0. */
export type Box = Readonly<Partial<Record<string, readonly [number, number]>>>;

export function intervalExtension(root: Node): (box: Box) => Enclosure {
  const { instructions, results } = linearise([root]);
  return (box) => {
    const values: Enclosure[] = [];
    for (const instruction of instructions) {
      if (instruction.op === "constant") {
        values.push(spanning([instruction.value], false));
      } else if (instruction.op === "input") {
        values.push(between(...(box[instruction.name] ?? [0, 0])));
      } else {
        const [a, b = a, c = a] = instruction.args;
        values.push(EXTENSIONS[instruction.op as keyof typeof EXTENSIONS](values[a], values[b], values[c]));
      }
    }
    return values[results[0]];
  };
}
