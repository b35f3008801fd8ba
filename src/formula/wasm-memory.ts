import { compile } from "./compile.ts";
import type { Field, Kernel, KernelSource } from "./kernel.ts";

const PAGE = 65536;

/** A new WebAssembly memory: the means to allocate fields in it, and to compile kernels over them. */
export function wasmMemory(
  math: WebAssembly.ModuleImports,
): [field: (length: number) => Field, kernel: (source: KernelSource) => Kernel] {
  const memory = new WebAssembly.Memory({ initial: 1 });
  let used = 0;
  function field(length: number): Field {
    const address = used;
    used += length + (length % 2);
    const missing = 8 * used - memory.buffer.byteLength;
    if (missing > 0) memory.grow(Math.ceil(missing / PAGE));
    let view = new Float64Array(0);
    return {
      address,
      get values() {
        // Growing the memory empties every view of it.
        return view.length ? view : (view = new Float64Array(memory.buffer, 8 * address, length));
      },
    };
  }
  return [field, (source) => compile(source, memory, field, math)];
}
