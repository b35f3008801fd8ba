import { interpret } from "./interpret.ts";
import { read, type Field, type Kernel, type KernelSource, type Parameter } from "./kernel.ts";
import { MATH } from "./math.ts";
import type { Node } from "./node.ts";
import { wasmMemory } from "./wasm-memory.ts";

/** A memory for fields, and the means to run kernels over them. */
export interface Backend {
  field(length: number): Field;
  parameter(value: number): Parameter;
  kernel(source: KernelSource): Kernel;
}

/** A class, since engines are slow to reach an accessor that each object has its own copy of. */
class StoredParameter implements Parameter {
  readonly node: Node;
  private readonly cell: Field;

  constructor(cell: Field, value: number) {
    this.cell = cell;
    this.node = read(cell, 0, true);
    this.value = value;
  }

  get value(): number {
    return this.cell.values[0];
  }

  set value(value: number) {
    this.cell.values[0] = value;
  }
}

const assemble = (field: Backend["field"], kernel: Backend["kernel"]): Backend => ({
  field,
  parameter: (value) => new StoredParameter(field(1), value),
  kernel,
});

export function interpreterBackend(): Backend {
  let used = 0;
  return assemble(
    (length) => ({ address: (used += length) - length, values: new Float64Array(length) }),
    interpret,
  );
}

/** Throws if WebAssembly is disabled or forbidden, which a trial kernel shows. */
export function simdBackend(): Backend {
  const [field, compile] = wasmMemory(MATH);
  compile({ region: { start: 0, width: 1, rows: 1, stride: 1 }, stores: [] });
  return assemble(field, (source) => {
    try {
      return compile(source);
    } catch (error) {
      // The derivatives of a long formula can need more local variables than a function may have.
      if (error instanceof WebAssembly.CompileError) return interpret(source);
      throw error;
    }
  });
}

/** WebAssembly SIMD where it is allowed, and otherwise the interpreter. */
export function createBackend(): Backend {
  try {
    return simdBackend();
  } catch {
    return interpreterBackend();
  }
}
