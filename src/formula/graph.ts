import { constant, fold, ONE, ordered, ZERO, type Node, type Operation } from "./node.ts";
import { compute } from "./operations.ts";
import { PRIMITIVES } from "./primitives.ts";

export * from "./node.ts";

export function constantValue(node: Node): number | undefined {
  return node.op === "constant" ? node.value : undefined;
}

/** Whether dividing by a value gives the bits of multiplying by its reciprocal. */
const isPowerOfTwo = (value: number): boolean =>
  Math.abs(value) > 1e-300 &&
  Math.abs(value) < 1e300 &&
  PRIMITIVES.bitAnd(value, Infinity) === Math.abs(value);

/** Rewrites that change no bit of any result. */
function shortcut(op: Operation, [a, b, c]: readonly Node[]): Node | undefined {
  const left = constantValue(a);
  const right = b && constantValue(b);
  switch (op) {
    case "select":
      return left === undefined ? undefined : left ? b : c;
    case "and":
    case "or": {
      if (left === undefined && right === undefined) return undefined;
      const [known, other] = left === undefined ? [b, a] : [a, b];
      return constantValue(known) === Number(op === "or") ? known : other;
    }
    case "multiply":
      return left === 1 ? b : right === 1 ? a : undefined;
    case "divide":
      return right !== undefined && isPowerOfTwo(right)
        ? apply("multiply", a, constant(1 / right))
        : undefined;
    default:
      return undefined;
  }
}

export function apply(op: Operation, ...args: Node[]): Node {
  const values = args.map(constantValue);
  if (values.every((value) => value !== undefined))
    return constant(compute(op, values[0], values[1], values[2]));
  return shortcut(op, args) ?? { op, args };
}

export const sum = (terms: readonly Node[]): Node => terms.reduce((a, b) => apply("add", a, b));

/** Converts a condition to the number 1 or 0. In WebAssembly a condition is a bit mask, so the conversion is explicit. */
export const numberOf = (test: Node): Node => apply("select", test, ONE, ZERO);

/** Converts a number to the condition that it is not 0. */
export function testOf(node: Node): Node {
  const wasTest = node.op === "select" && node.args[1] === ONE && node.args[2] === ZERO;
  return wasTest ? node.args[0] : apply("unequal", node, ZERO);
}

/** Small whole powers become products, which are faster. */
export function power(base: Node, exponent: Node): Node {
  const n = constantValue(exponent);
  if (n === 0.5) return apply("sqrt", base);
  if (n === undefined || !Number.isInteger(n) || Math.abs(n) > 16) return apply("pow", base, exponent);
  if (n < 0) return apply("divide", ONE, power(base, constant(-n)));
  if (n < 2) return n === 0 ? ONE : base;
  const half = power(base, constant(n >> 1));
  const square = apply("multiply", half, half);
  return n % 2 ? apply("multiply", square, base) : square;
}

export function dependsOn(root: Node, name: string): boolean {
  return ordered([root]).some((node) => node.op === "input" && node.name === name);
}

export function substitute(root: Node, inputs: Readonly<Record<string, Node | undefined>>): Node {
  return fold<Node>(root, (node, args) => {
    if (node.op === "input") return inputs[node.name] ?? node;
    return node.op === "constant" ? node : apply(node.op, ...args);
  });
}
