import { equation } from "./bind.ts";
import { apply, constantValue, fold, ONE, sum, ZERO, type Node, type Operation } from "./graph.ts";

/** The partial derivatives of f = op(a, b) with respect to a and b. Those of the other operations are 0 almost everywhere. */
const PARTIALS: Partial<Record<Operation, readonly string[]>> = {
  add: ["1", "1"],
  subtract: ["1", "-1"],
  multiply: ["b", "a"],
  divide: ["1/b", "-f/b"],
  negate: ["-1"],
  abs: ["sign(a)"],
  sqrt: ["0.5/f"],
  pow: ["b a^(b - 1)", "f log(a)"],
  exp: ["f"],
  log: ["1/a"],
  log2: ["1/(a log(2))"],
  log10: ["1/(a log(10))"],
  sin: ["cos(a)"],
  cos: ["-sin(a)"],
  tan: ["1 + f^2"],
  asin: ["1/sqrt(1 - a^2)"],
  acos: ["-1/sqrt(1 - a^2)"],
  atan: ["1/(1 + a^2)"],
  atan2: ["b/(a^2 + b^2)", "-a/(a^2 + b^2)"],
  sinh: ["cosh(a)"],
  cosh: ["sinh(a)"],
  tanh: ["1 - f^2"],
  erf: ["2 exp(-a^2)/sqrt(pi)"],
  erfc: ["-2 exp(-a^2)/sqrt(pi)"],
};

const isZero = (node: Node): boolean => constantValue(node) === 0;

/** The derivative with respect to an input. Where the formula branches, it is that of the branch taken. */
export function derivative(root: Node, name: string): Node {
  return fold<Node>(root, (node, slopes) => {
    if (node.op === "input") return node.name === name ? ONE : ZERO;
    if (node.op === "constant" || slopes.every(isZero)) return ZERO;
    const [a, b = a] = node.args;
    if (node.op === "select") return apply("select", a, slopes[1], slopes[2]);
    if (node.op === "min") return apply("select", apply("less", b, a), slopes[1], slopes[0]);
    if (node.op === "max") return apply("select", apply("less", a, b), slopes[1], slopes[0]);
    const terms = (PARTIALS[node.op] ?? []).flatMap((partial, k) => {
      if (isZero(slopes[k])) return [];
      const term = apply("multiply", equation(partial, { a, b, f: node }), slopes[k]);
      // sqrt(max(0, a)) is flat where a < 0, although the root's own slope is infinite there.
      const canBeInfinite = node.op === "sqrt" || node.op === "pow";
      return [canBeInfinite ? apply("select", apply("equal", slopes[k], ZERO), ZERO, term) : term];
    });
    return terms.length ? sum(terms) : ZERO;
  });
}
