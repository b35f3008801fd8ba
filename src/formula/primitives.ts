const doubles = new Float64Array(2);
const words = new BigUint64Array(doubles.buffer);

const onBits =
  (operation: (a: bigint, b: bigint, places: number) => bigint) =>
  (a: number, b: number): number => {
    doubles[0] = a;
    doubles[1] = b;
    words[0] = operation(words[0], words[1], b);
    return doubles[0];
  };

/**
 * The operations whose every bit IEEE 754 fixes, as JavaScript computes them. WebAssembly gives the same bits.
 *
 * A test gives 1 or 0. min and max keep their first argument unless the second is strictly beyond it,
 * which is one machine instruction, and fixes what happens to NaN and to -0.
 */
export const PRIMITIVES = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  min: (a, b) => (b < a ? b : a),
  max: (a, b) => (a < b ? b : a),
  negate: (a) => -a,
  abs: Math.abs,
  sqrt: Math.sqrt,
  floor: Math.floor,
  ceil: Math.ceil,

  less: (a, b) => Number(a < b),
  atMost: (a, b) => Number(a <= b),
  equal: (a, b) => Number(a === b),
  unequal: (a, b) => Number(a !== b),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  not: (a) => 1 - a,
  select: (test, a, b) => (test ? a : b),

  // These act on a double's 64 bits, and only the elementary functions use them. A shift is by a constant.
  bitAnd: onBits((a, b) => a & b),
  bitOr: onBits((a, b) => a | b),
  bitXor: onBits((a, b) => a ^ b),
  shiftLeft: onBits((a, _, places) => a << BigInt(places)),
  shiftRight: onBits((a, _, places) => a >> BigInt(places)),
} satisfies Record<string, (a: number, b: number, c: number) => number>;

export type Primitive = keyof typeof PRIMITIVES;

/** The operations that are built from those, in the folder `elementary`. */
export type Elementary =
  | ("pow" | "exp" | "expm1" | "log" | "log2" | "log10")
  | ("sin" | "cos" | "tan" | "asin" | "acos" | "atan" | "atan2")
  | ("sinh" | "cosh" | "tanh" | "erf" | "erfc");
