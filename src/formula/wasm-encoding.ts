/** The parts of the WebAssembly binary format that a kernel needs. Code is bytes, nested freely. */
export type Code = number | readonly Code[];

function unsigned(value: number): number[] {
  return value < 128 ? [value] : [(value % 128) + 128, ...unsigned(Math.floor(value / 128))];
}

function signed(value: number): number[] {
  return value >= -64 && value < 64 ? [value & 127] : [(value & 127) + 128, ...signed(value >> 7)];
}

/** `Array.flat` does the same several times slower, which would be most of the cost of compiling. */
function flatten(code: Code, bytes: number[] = []): number[] {
  if (typeof code === "number") bytes.push(code);
  else for (const part of code) flatten(part, bytes);
  return bytes;
}

const vector = (items: readonly Code[]): Code => [unsigned(items.length), items];
const sized = (code: Code): Code => vector(flatten(code));
const text = (name: string): Code => vector([...name].map((letter) => letter.charCodeAt(0)));

const TYPE = { i32: 0x7f, f64: 0x7c, v128: 0x7b };

export const simd = (opcode: number): Code => [0xfd, unsigned(opcode)];
export const get = (local: number): Code => [0x20, unsigned(local)];
export const set = (local: number): Code => [0x21, unsigned(local)];
export const call = (index: number): Code => [0x10, unsigned(index)];
export const loop = (...body: Code[]): Code => [0x03, 0x40, body, 0x0b];
export const either = (test: Code, then: Code, otherwise: Code): Code => [
  test,
  0x04,
  0x40,
  then,
  0x05,
  otherwise,
  0x0b,
];
export const repeatIf = (test: Code): Code => [test, 0x0d, 0];

export const i32 = {
  constant: (value: number): Code => [0x41, signed(value)],
  add: (a: Code, b: Code): Code => [a, b, 0x6a],
  subtract: (a: Code, b: Code): Code => [a, b, 0x6b],
  below: (a: Code, b: Code): Code => [a, b, 0x49],
  equal: (a: Code, b: Code): Code => [a, b, 0x46],
};

const place = (offset: number): Code => [3, unsigned(offset)];

/** Two doubles at a time. "One" reads a single double into both lanes, or writes the first lane. */
export const f64x2 = {
  loadPair: (address: Code, offset: number): Code => [address, simd(0x00), place(offset)],
  loadOne: (address: Code, offset: number): Code => [address, simd(0x0a), place(offset)],
  storePair: (address: Code, offset: number, value: Code): Code => [
    address,
    value,
    simd(0x0b),
    place(offset),
  ],
  storeOne: (address: Code, offset: number, value: Code): Code => [
    address,
    value,
    simd(0x5b),
    place(offset),
    0,
  ],
  lane: (pair: Code, lane: number): Code => [pair, simd(0x21), lane],
  fromLanes: (first: Code, second: Code): Code => [first, simd(0x14), second, simd(0x22), 1],
  allTrue: (mask: Code): Code => [mask, simd(0xc3)],
  /** A bit for each lane that is true. */
  bits: (mask: Code): Code => [mask, simd(0xc4)],
};

interface Module {
  /** Functions of doubles, imported from "math". They take the first function indices. */
  readonly imports: readonly { readonly name: string; readonly arity: number }[];
  readonly integers: number;
  readonly pairs: number;
  readonly body: Code;
}

/** A module that imports `env.memory` and exports one function, `run(i32): i32`. Its integer locals come next. */
export function encodeModule({ imports, integers, pairs, body }: Module): Uint8Array<ArrayBuffer> {
  const signature = (parameters: number[], result: number): Code => [
    0x60,
    vector(parameters),
    vector([result]),
  ];
  const section = (id: number, items: readonly Code[]): Code => [id, sized(vector(items))];
  const locals = vector([
    [unsigned(integers), TYPE.i32],
    [unsigned(pairs), TYPE.v128],
  ]);
  return Uint8Array.from(
    flatten([
      [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
      // A maths function's type has the index of its arity.
      section(1, [
        signature([TYPE.i32], TYPE.i32),
        signature([TYPE.f64], TYPE.f64),
        signature([TYPE.f64, TYPE.f64], TYPE.f64),
      ]),
      section(2, [
        [text("env"), text("memory"), 0x02, 0, 0],
        ...imports.map(({ name, arity }) => [text("math"), text(name), 0x00, arity]),
      ]),
      section(3, [0]),
      section(7, [[text("run"), 0x00, unsigned(imports.length)]]),
      section(10, [sized([locals, body, 0x0b])]),
    ]),
  );
}
