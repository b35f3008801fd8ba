import { createBackend } from "./backend.ts";
import { BATCH, createEvaluator } from "./evaluator.ts";
import { substitute, type Node } from "./graph.ts";
import { read } from "./kernel.ts";

/** For each input: one value for all the points, or one value a point. An input must be of the same kind in every call. */
type Inputs = Readonly<Record<string, number | Float64Array>>;

/** Gives the values of some graphs at up to BATCH points. The arrays may be longer than `count`, and are valid until the next call. */
export type BatchFunction = (inputs: Inputs, count: number) => readonly Float64Array[];

/** Compiling costs about as much as interpreting this many points. */
export const WORTH_COMPILING = 32 * BATCH;

function interpreted(roots: readonly Node[]): BatchFunction {
  const evaluator = createEvaluator(roots);
  return (inputs, count) => {
    for (const name in inputs) evaluator.set(name, inputs[name]);
    return evaluator.evaluate(count);
  };
}

function compiled(roots: readonly Node[], example: Inputs): BatchFunction {
  const backend = createBackend();
  const fields = Object.keys(example).map((name) => [name, backend.field(BATCH)] as const);
  const results = roots.map(() => backend.field(BATCH));
  const reads = Object.fromEntries(
    fields.map(([name, field]) => [name, read(field, 0, typeof example[name] === "number")]),
  );
  const kernel = backend.kernel({
    region: { start: 0, width: BATCH, rows: 1, stride: BATCH },
    stores: roots.map((root, k) => [results[k], substitute(root, reads)]),
  });
  return (inputs) => {
    for (const [name, { values }] of fields) {
      const given = inputs[name];
      if (typeof given === "number") values[0] = given;
      else values.set(given);
    }
    kernel();
    return results.map(({ values }) => values);
  };
}

/** Interprets some graphs until they have been used on many points, and from then on runs a kernel, which gives the same bits. */
export function batchFunction(roots: readonly Node[]): BatchFunction {
  const slow = interpreted(roots);
  let fast: BatchFunction | undefined;
  let points = 0;
  return (inputs, count) => {
    points += count;
    // A kernel takes a whole batch, which would be wasted on a few points.
    if (points < WORTH_COMPILING || count < BATCH / 8) return slow(inputs, count);
    return (fast ??= compiled(roots, inputs))(inputs, count);
  };
}
