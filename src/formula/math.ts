import { DEFINITIONS, takesAngle } from "./elementary/definitions.ts";
import { twoTo } from "./elementary/terms.ts";
import { LARGE_ANGLE } from "./elementary/trigonometric.ts";
import { linearise } from "./instructions.ts";
import { read, type Field, type Kernel } from "./kernel.ts";
import { input, type Node } from "./node.ts";
import { PRIMITIVES, type Elementary } from "./primitives.ts";
import { wasmMemory } from "./wasm-memory.ts";

/**
 * The elementary functions, for code that is not a formula. They run the same definitions as kernels do, so they give the same
 * bits in every engine, which those of `Math` do not. Each is compiled when it is first called.
 */
type Scalar = (a: number, b?: number) => number;

/** How many values a kernel takes at a time. */
const RUN = 32;

/** The arguments and the results share one field, with room for a run of each. */
let shared: { field: Field; kernel: ReturnType<typeof wasmMemory>[1] } | undefined;
let cells: Float64Array;

/** A kernel that replaces the first arguments by the results, unless WebAssembly is disabled. */
function compiled(build: (a: Node, b: Node) => Node, width: number): Kernel | undefined {
  try {
    if (!shared) {
      const [allocate, kernel] = wasmMemory(MATH);
      shared = { field: allocate(2 * RUN), kernel };
    }
    const { field, kernel } = shared;
    const region = { start: 0, width, rows: 1, stride: width };
    return kernel({ region, stores: [[field, build(read(field), read(field, RUN))]] });
  } catch {
    return undefined;
  } finally {
    if (shared) cells = shared.field.values;
  }
}

/** A definition, run one primitive operation at a time in JavaScript. */
export function interpreted(name: Elementary, isGeneral: boolean): Scalar {
  const { instructions, results } = linearise([
    input("a"),
    input("b"),
    DEFINITIONS[name](input("a"), input("b"), isGeneral),
  ]);
  const values = Float64Array.from(instructions, (step) => (step.op === "constant" ? step.value : 0));
  const steps = instructions.flatMap((step, into) => {
    if (!("args" in step)) return [];
    const [i, j = i, k = i] = step.args;
    const operation: (a: number, b: number, c: number) => number =
      PRIMITIVES[step.op as keyof typeof PRIMITIVES];
    return [{ operation, into, i, j, k }];
  });
  return (a, b = 0) => {
    values[0] = a;
    values[1] = b;
    for (const { operation, into, i, j, k } of steps)
      values[into] = operation(values[i], values[j], values[k]);
    return values[results[2]];
  };
}

function scalarOf(name: Elementary, isGeneral = false): Scalar {
  const largest = takesAngle(name) && !isGeneral ? LARGE_ANGLE : Infinity;
  let kernel: Kernel | undefined, fallback: Scalar | undefined, general: Scalar | undefined;
  return (a, b = 0) => {
    if (Math.abs(a) > largest) return (general ??= scalarOf(name, true))(a);
    if (!fallback) kernel ??= compiled((x, y) => DEFINITIONS[name](x, y, isGeneral), 1);
    if (!kernel) return (fallback ??= interpreted(name, isGeneral))(a, b);
    cells[0] = a;
    cells[RUN] = b;
    kernel();
    return cells[0];
  };
}

export const isElementary = (op: string): op is Elementary => op in DEFINITIONS;

export const MATH = Object.fromEntries(
  Object.keys(DEFINITIONS).map((name) => [name, scalarOf(name as Elementary)]),
) as Readonly<Record<Elementary, Scalar>>;

const runs = new Map<Elementary, Kernel | undefined>();

/** A function of the first `count` values of some arrays. */
export function overArrays(
  op: Elementary,
  out: Float64Array,
  a: Float64Array,
  b: Float64Array,
  count: number,
): void {
  let done = 0;
  if (count >= RUN && !runs.has(op))
    runs.set(
      op,
      compiled((x, y) => DEFINITIONS[op](x, y, false), RUN),
    );
  const [kernel, largest] = [runs.get(op), takesAngle(op) ? LARGE_ANGLE : Infinity];
  for (; kernel && done + RUN <= count; done += RUN) {
    let isLarge = false;
    for (let k = 0; k < RUN; k++) {
      cells[k] = a[done + k];
      cells[RUN + k] = b[done + k];
      if (Math.abs(cells[k]) > largest) isLarge = true;
    }
    if (isLarge) break;
    kernel();
    for (let k = 0; k < RUN; k++) out[done + k] = cells[k];
  }
  for (; done < count; done++) out[done] = MATH[op](a[done], b[done]);
}

/** A function of every value of an array. It is several times quicker than a call for each. */
export function mapped(op: Elementary, values: Float64Array): Float64Array {
  const results = new Float64Array(values.length);
  overArrays(op, results, values, values, values.length);
  return results;
}

export const { sin, cos, asin, atan2, exp, expm1, log, pow } = MATH;

export const squared = (x: number): number => x * x;

/** The length of a vector, without overflow or underflow on the way. */
export function hypot(x: number, y: number): number {
  const largest = Math.max(Math.abs(x), Math.abs(y));
  const scale = largest > 1e150 ? twoTo(600) : largest < 1e-150 ? twoTo(-600) : 1;
  return scale * Math.sqrt(squared(x / scale) + squared(y / scale));
}
