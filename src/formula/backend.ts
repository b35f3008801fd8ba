import { interpret } from "./interpret.ts";
import { read, type Field, type Kernel, type KernelSource, type Parameter } from "./kernel.ts";
import { MATH } from "./math.ts";
import { wasmMemory } from "./wasm-memory.ts";

/** A memory for fields, and the means to run kernels over them. */
export interface Backend {
  field(length: number): Field;
  parameter(value: number): Parameter;
  kernel(source: KernelSource): Kernel;
}

function assemble(field: Backend["field"], kernel: Backend["kernel"]): Backend {
  function parameter(initial: number): Parameter {
    const cell = field(1);
    cell.values[0] = initial;
    return {
      node: read(cell, 0, true),
      get value() {
        return cell.values[0];
      },
      set value(value) {
        cell.values[0] = value;
      },
    };
  }
  return { field, parameter, kernel };
}

export function interpreterBackend(): Backend {
  let used = 0;
  return assemble(
    (length) => ({ address: (used += length) - length, values: new Float64Array(length) }),
    interpret,
  );
}

export const simdBackend = (): Backend => assemble(...wasmMemory(MATH));

/** WebAssembly SIMD if a trial kernel compiles, and the interpreter if WebAssembly is disabled or forbidden. */
export function createBackend(): Backend {
  try {
    const backend = simdBackend();
    backend.kernel({ region: { start: 0, width: 1, rows: 1, stride: 1 }, stores: [] });
    return backend;
  } catch {
    return interpreterBackend();
  }
}
