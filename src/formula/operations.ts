import { MATH } from "./math.ts";
import type { Operation } from "./node.ts";
import { PRIMITIVES } from "./primitives.ts";

/** Every operation of a graph, on single values. */
export const OPERATIONS = { ...PRIMITIVES, ...MATH };

export function compute(operation: Operation, a: number, b: number, c: number): number {
  const apply: (a: number, b: number, c: number) => number = OPERATIONS[operation];
  return apply(a, b, c);
}
