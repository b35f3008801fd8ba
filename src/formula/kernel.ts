import type { Input, Node } from "./node.ts";

/** An array of doubles that kernels read and write. */
export interface Field {
  /** Where it starts in its backend's memory, counted in doubles. */
  readonly address: number;
  /** Read this again after allocating another field: growing the memory invalidates earlier views. */
  readonly values: Float64Array;
}

/** An input that is read from memory: at an offset from each index of the loop, or at one fixed index. */
export interface Read extends Input {
  readonly field: Field;
  readonly offset: number;
  readonly fixed: boolean;
  /** If this is given, the field has a value for each column of the region (0), or for each row (1). */
  readonly axis?: number;
}

/** A number that can change between calls of a kernel. */
export interface Parameter {
  readonly node: Node;
  value: number;
}

/** The indices that a kernel loops over: `rows` rows of `width` consecutive indices, which start `stride` apart. */
export interface Region {
  readonly start: number;
  readonly width: number;
  readonly rows: number;
  readonly stride: number;
}

/** At each index, a kernel computes all the values and then stores them. It must not read a field that it writes, except at that index. */
export interface KernelSource {
  readonly region: Region;
  readonly stores: readonly (readonly [Field, Node])[];
  /** A condition that is checked at every index. */
  readonly guard?: Node;
}

/** Loops over its region, offset by `shift` if that is given. Returns whether the guard held everywhere. */
export type Kernel = (shift?: number) => boolean;

export function read(field: Field, offset = 0, fixed = false): Read {
  return { op: "input", name: `${field.address}:${offset}`, field, offset, fixed };
}

export const readAlong = (field: Field, axis: number): Read => ({ ...read(field), axis });

/** The part of a field from an offset on, for a kernel that stores at more than one offset in it. */
export function offsetField(field: Field, offset: number): Field {
  return {
    address: field.address + offset,
    get values() {
      return field.values.subarray(offset);
    },
  };
}
