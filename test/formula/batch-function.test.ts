import { expect, test } from "vitest";
import { batchFunction, WORTH_COMPILING } from "../../src/formula/batch-function.ts";
import { equation } from "../../src/formula/bind.ts";
import { BATCH, valueAt } from "../../src/formula/evaluator.ts";
import { input } from "../../src/formula/graph.ts";

const scope = { x: input("x"), t: input("t") };

test.each(["x cos(t) - sin(t)/x", "if(|x| < t, exp(-x^2), mod(x, 3))", "sin(1e9 x t)", "x < t", "t", "2"])(
  "%s has the evaluator's bits, before it is compiled and after",
  (text) => {
    const root = equation(text, scope);
    const valuesAt = batchFunction([root]);
    for (let call = 0, points = 0; points < 2 * WORTH_COMPILING; call++) {
      const count = [BATCH, BATCH, 301, 5][call % 4];
      const [x, t] = [Float64Array.from({ length: count }, (_, k) => (k - call) / 7), call / 3];
      const [values] = valuesAt({ x, t }, count);
      for (const k of [0, call % count, count - 1]) expect(values[k]).toBe(valueAt(root, { x: x[k], t }));
      points += count;
    }
  },
);
