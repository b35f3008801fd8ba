import { BATCH, createEvaluator } from "./evaluator.ts";
import { ordered } from "./graph.ts";
import type { Kernel, KernelSource, Read } from "./kernel.ts";

/** Runs a kernel in JavaScript. It gives the same bits as the compiled kernel, more slowly. */
export function interpret({ region, stores, guard }: KernelSource): Kernel {
  const roots = [...stores.map(([, node]) => node), ...(guard ? [guard] : [])];
  const evaluator = createEvaluator(roots, Math.min(BATCH, region.width));
  const reads = new Map(
    ordered(roots).flatMap((node) => (node.op === "input" ? [[node.name, node as Read]] : [])),
  );

  function visit(index: number, count: number, column: number, row: number): boolean {
    for (const { name, field, offset, fixed, axis } of reads.values()) {
      const first = offset + (fixed ? 0 : axis === undefined ? index : axis ? row : column);
      evaluator.set(name, fixed || axis ? field.values[first] : field.values.subarray(first, first + count));
    }
    const results = evaluator.evaluate(count).map((values) => values.subarray(0, count));
    stores.forEach(([field], k) => field.values.set(results[k], index));
    return !guard || !results[stores.length].includes(0);
  }

  return (shift = 0) => {
    let held = true;
    for (let row = 0; row < region.rows; row++) {
      for (let i = 0; i < region.width; i += BATCH) {
        const index = shift + region.start + row * region.stride + i;
        held = visit(index, Math.min(BATCH, region.width - i), i, row) && held;
      }
    }
    return held;
  };
}
