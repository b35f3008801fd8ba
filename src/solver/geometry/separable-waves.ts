import { equation } from "../../formula/bind.ts";
import { apply, fold, ZERO, type Node } from "../../formula/graph.ts";

/** A node, whether it varies with x and with y, and the two terms, one without y and one without x, whose sum it is, if it is one. */
interface Parts {
  readonly node: Node;
  readonly hasX: boolean;
  readonly hasY: boolean;
  readonly terms?: readonly Node[];
}

const ADDITION_THEOREMS: Partial<Record<string, string>> = {
  sin: "sin(a) cos(b) + cos(a) sin(b)",
  cos: "cos(a) cos(b) - sin(a) sin(b)",
};

/**
 * Expands each sine or cosine of f(x, t) + g(y, t), such as a plane wave, by its addition theorem. On a lattice it then takes a
 * few functions for each row and each column, and none for each point. The values change by round-off.
 */
export function separateWaves(formula: Node): Node {
  return fold<Parts>(formula, (original, args) => {
    const { op } = original;
    const varies = (name: string, key: "hasX" | "hasY"): boolean =>
      op === "input" ? original.name === name : args.some((arg) => arg[key]);
    const [hasX, hasY, [a, b]] = [varies("x", "hasX"), varies("y", "hasY"), args];
    const node = "args" in original ? apply(original.op, ...args.map((arg) => arg.node)) : original;
    if (!hasX || !hasY) return { node, hasX, hasY, terms: hasY ? [ZERO, node] : [node, ZERO] };
    if (!args.every((arg) => arg.terms)) return { node, hasX, hasY };
    const theorem = ADDITION_THEOREMS[op];
    if (theorem) return { node: equation(theorem, { a: a.terms![0], b: a.terms![1] }), hasX, hasY };
    const isFactor = (arg: Parts): boolean => !arg.hasX && !arg.hasY;
    const isSum = op === "add" || op === "subtract" || op === "negate";
    const isScaled = (op === "multiply" && args.some(isFactor)) || (op === "divide" && isFactor(b));
    const termOf = (k: number): Node =>
      apply(op as "add", ...args.map((arg) => (isScaled && isFactor(arg) ? arg.node : arg.terms![k])));
    return { node, hasX, hasY, terms: isSum || isScaled ? [termOf(0), termOf(1)] : undefined };
  }).node;
}
