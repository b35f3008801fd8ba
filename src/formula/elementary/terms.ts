import { constant, type Node } from "../node.ts";
import type { Primitive } from "../primitives.ts";

/** The means to write a graph of primitive operations. Nothing is folded or rearranged, so each rounding is as written. */
export type Term = Node | number;

const nodeOf = (term: Term): Node => (typeof term === "number" ? constant(term) : term);

const operation =
  (op: Primitive) =>
  (...terms: Term[]): Node => ({ op, args: terms.map(nodeOf) });

/** Takes any number of terms, from left to right. */
const chained =
  (op: Primitive) =>
  (first: Term, ...rest: Term[]): Node =>
    rest.reduce<Node>((a, b) => operation(op)(a, b), nodeOf(first));

export const [add, sub, mul, div, min, max, and, or] = (
  ["add", "subtract", "multiply", "divide", "min", "max", "and", "or"] as const
).map(chained);
export const [negate, abs, sqrt, floor, less, equal, unequal, select] = (
  ["negate", "abs", "sqrt", "floor", "less", "equal", "unequal", "select"] as const
).map(operation);
export const [bitAnd, bitOr, bitXor, shiftLeft, shiftRight] = (
  ["bitAnd", "bitOr", "bitXor", "shiftLeft", "shiftRight"] as const
).map(operation);

/** 2^n for a whole n from -1022 to 1023. `**` is not exact in every engine. */
export const twoTo = (n: number): number => (n < 0 ? 1 / twoTo(-n) : Number(1n << BigInt(n)));

/** Adding this rounds a number under 2^51 to a whole one, which is then in the last bits of the sum. */
export const ROUNDER = 1.5 * twoTo(52);

/** The nearest multiple of a power of two. */
export const rounded = (x: Term, unit = 1): Node => sub(add(x, ROUNDER * unit), ROUNDER * unit);

/** `twoTo` of a term. */
export const powerOfTwo = (n: Term): Node => shiftLeft(add(n, ROUNDER + 1023), 52);

/** `value`, negated if the sign bit of `x` is set. */
export const timesSignOf = (x: Term, value: Term): Node => bitXor(value, bitAnd(x, -0));

/** Whether the sign bit is set, as it is in -0. */
export const hasSignBit = (x: Term): Node => less(timesSignOf(x, 1), 0);

/** By Estrin's scheme, whose chains of dependent operations are shorter than Horner's. */
export function polynomial(x: Term, coefficients: readonly Term[]): Term {
  if (coefficients.length === 1) return coefficients[0];
  const pairs = coefficients.flatMap((c, k) =>
    k % 2 ? [] : [k + 1 < coefficients.length ? add(c, mul(coefficients[k + 1], x)) : c],
  );
  return polynomial(mul(x, x), pairs);
}
