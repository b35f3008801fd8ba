import { linearise } from "../instructions.ts";
import type { Node } from "../node.ts";
import type { Elementary } from "../primitives.ts";
import { LOG10_E, LOG2_E } from "./constants.ts";
import { erf, erfc } from "./error-function.ts";
import { exp, expm1, hyperbolic, log, pow, sinh, tanh } from "./exponential.ts";
import { acos, asin, atan2, isLarge, reduce, sine, tangent } from "./trigonometric.ts";

/** A function as a graph of primitive operations. Unless `isGeneral`, one of an angle holds only if that is not large. */
type Definition = (a: Node, b: Node, isGeneral: boolean) => Node;

/** The one definition of each elementary function. Each is within 2 units in the last place. */
export const DEFINITIONS: Readonly<Record<Elementary, Definition>> = {
  pow,
  exp: (x) => exp(x),
  expm1,
  log: (x) => log(x),
  log2: (x) => log(x, LOG2_E),
  log10: (x) => log(x, LOG10_E),
  sin: (x, _, isGeneral) => sine(reduce(x, isGeneral)),
  cos: (x, _, isGeneral) => sine(reduce(x, isGeneral), 1),
  tan: (x, _, isGeneral) => tangent(reduce(x, isGeneral)),
  asin,
  acos,
  atan: (x) => atan2(x, 1),
  atan2,
  sinh,
  cosh: (x) => hyperbolic(x, 1),
  tanh,
  erf,
  erfc,
};

export const takesAngle = (op: string): boolean => op === "sin" || op === "cos" || op === "tan";

/** A function of WebAssembly may have 50,000 local variables, and a definition needs up to 300. */
const MOST_EXPANDED = 100;

/** Some graphs with the definitions in place of the functions, and the conditions under any of which those do not hold. */
export function expand(roots: readonly Node[]): { expanded: Node[]; exceptions: Node[] } {
  const { instructions, results } = linearise(roots);
  const [nodes, exceptions]: Node[][] = [[], []];
  let count = 0;
  for (const step of instructions) {
    const args = "args" in step ? step.args.map((k) => nodes[k]) : [];
    const define = step.op in DEFINITIONS && count++ < MOST_EXPANDED && DEFINITIONS[step.op as Elementary];
    if (define && takesAngle(step.op)) exceptions.push(isLarge(args[0]));
    nodes.push(define ? define(args[0], args[1], false) : "args" in step ? { op: step.op, args } : step);
  }
  return { expanded: results.map((k) => nodes[k]), exceptions };
}
