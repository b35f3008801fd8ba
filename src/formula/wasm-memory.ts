import { compile } from "./compile.ts";
import type { Field, Kernel, KernelSource } from "./kernel.ts";

const PAGE = 65536;

/** A new WebAssembly memory: the means to allocate fields in it, and to compile kernels over them. */
export function wasmMemory(
  math: WebAssembly.ModuleImports,
): [field: (length: number) => Field, kernel: (source: KernelSource) => Kernel] {
  const memory = new WebAssembly.Memory({ initial: 1 });
  const fields = new Map<{ readonly address: number; values: Float64Array }, number>();
  let used = 0;
  function field(length: number): Field {
    const address = used;
    used += length + (length % 2);
    const missing = 8 * used - memory.buffer.byteLength;
    if (missing > 0) {
      memory.grow(Math.ceil(missing / PAGE));
      // Growing the memory empties every view of it.
      for (const [one, size] of fields) one.values = new Float64Array(memory.buffer, 8 * one.address, size);
    }
    const created = { address, values: new Float64Array(memory.buffer, 8 * address, length) };
    fields.set(created, length);
    return created;
  }
  return [field, (source) => compile(source, memory, field, math)];
}
