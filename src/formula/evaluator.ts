import type { Node, Operation } from "./graph.ts";
import { isElementary, overArrays } from "./math.ts";
import { compute, OPERATIONS } from "./operations.ts";
import { linearise } from "./instructions.ts";

/** How many points an evaluator takes at a time. */
export const BATCH = 512;

/** Computes graphs in JavaScript, on batches of points. It is the reference for the compiled kernels. */
interface Evaluator {
  /** Gives an input one value for all points, or one value a point. */
  set(name: string, value: number | Float64Array): void;
  /** The roots' values, valid until the next call. Only what depends on a changed input is recomputed. */
  evaluate(count: number): readonly Float64Array[];
}

/** The commonest operations get a loop each, which JavaScript engines compile to tight code. */
function overBatch(op: Operation, out: Float64Array, [a, b = a, c = a]: Float64Array[], n: number): void {
  if (op === "add") for (let i = 0; i < n; i++) out[i] = a[i] + b[i];
  else if (op === "subtract") for (let i = 0; i < n; i++) out[i] = a[i] - b[i];
  else if (op === "multiply") for (let i = 0; i < n; i++) out[i] = a[i] * b[i];
  else if (op === "divide") for (let i = 0; i < n; i++) out[i] = a[i] / b[i];
  else if (op === "min") for (let i = 0; i < n; i++) out[i] = OPERATIONS.min(a[i], b[i]);
  else if (op === "max") for (let i = 0; i < n; i++) out[i] = OPERATIONS.max(a[i], b[i]);
  else if (op === "less") for (let i = 0; i < n; i++) out[i] = OPERATIONS.less(a[i], b[i]);
  else if (op === "atMost") for (let i = 0; i < n; i++) out[i] = OPERATIONS.atMost(a[i], b[i]);
  else if (op === "and") for (let i = 0; i < n; i++) out[i] = OPERATIONS.and(a[i], b[i]);
  else if (op === "not") for (let i = 0; i < n; i++) out[i] = OPERATIONS.not(a[i]);
  else if (op === "abs") for (let i = 0; i < n; i++) out[i] = Math.abs(a[i]);
  else if (op === "sqrt") for (let i = 0; i < n; i++) out[i] = Math.sqrt(a[i]);
  else if (op === "select") for (let i = 0; i < n; i++) out[i] = OPERATIONS.select(a[i], b[i], c[i]);
  else if (isElementary(op)) overArrays(op, out, a, b, n);
  else {
    const scalar: (a: number, b: number, c: number) => number = OPERATIONS[op];
    for (let i = 0; i < n; i++) out[i] = scalar(a[i], b[i], c[i]);
  }
}

export function createEvaluator(roots: readonly Node[], width = BATCH): Evaluator {
  const { instructions, results } = linearise(roots);
  const storage = new Float64Array(instructions.length * width);
  const registers = instructions.map((instruction, k) => ({
    instruction,
    values: storage
      .subarray(k * width, (k + 1) * width)
      .fill(instruction.op === "constant" ? instruction.value : 0),
    uniform: true,
    changed: true,
  }));
  const inputs = new Map(
    registers.flatMap((r) => (r.instruction.op === "input" ? [[r.instruction.name, r]] : [])),
  );
  const steps = registers.flatMap((register) => {
    if (!("args" in register.instruction)) return [];
    const args = register.instruction.args.map((k) => registers[k]);
    return [{ op: register.instruction.op, register, args, operands: args.map((arg) => arg.values) }];
  });
  const outputs = results.map((k) => registers[k].values);
  let computed = 0;

  return {
    set(name, value) {
      const register = inputs.get(name);
      if (!register) return;
      if (typeof value !== "number") register.values.set(value);
      else if (register.uniform && Object.is(register.values[0], value)) return;
      else register.values.fill(value);
      register.uniform = typeof value === "number";
      register.changed = true;
    },
    evaluate(count) {
      for (const { op, register, args, operands } of steps) {
        register.changed = count > computed || args.some((arg) => arg.changed);
        if (!register.changed) continue;
        register.uniform = args.every((arg) => arg.uniform);
        const [a, b = a, c = a] = operands;
        if (register.uniform) register.values.fill(compute(op, a[0], b[0], c[0]), 0, count);
        else overBatch(op, register.values, operands, count);
      }
      for (const register of registers) register.changed = false;
      computed = count;
      return outputs;
    },
  };
}

/** The value of a graph at one point. */
export function valueAt(root: Node, inputs: Readonly<Record<string, number>> = {}): number {
  const evaluator = createEvaluator([root], 1);
  for (const [name, value] of Object.entries(inputs)) evaluator.set(name, value);
  return evaluator.evaluate(1)[0][0];
}
