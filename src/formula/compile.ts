import {
  call,
  either,
  encodeModule,
  f64x2,
  get,
  i32,
  loop,
  repeatIf,
  set,
  simd,
  type Code,
} from "./wasm-encoding.ts";
import { expand } from "./elementary/definitions.ts";
import { or } from "./elementary/terms.ts";
import type { Field, Kernel, KernelSource, Read } from "./kernel.ts";
import { ZERO, type Operation } from "./node.ts";
import { linearise, type Instruction } from "./instructions.ts";

/** SIMD opcodes. An elementary function that is not expanded is a call out of the kernel, one lane at a time. */
const OPCODES: Partial<Record<Operation, number>> = {
  add: 0xf0,
  subtract: 0xf1,
  multiply: 0xf2,
  divide: 0xf3,
  min: 0xf6,
  max: 0xf7,
  negate: 0xed,
  abs: 0xec,
  sqrt: 0xef,
  floor: 0x75,
  ceil: 0x74,
  less: 0x49,
  atMost: 0x4b,
  equal: 0x47,
  unequal: 0x48,
  and: 0x4e,
  or: 0x50,
  not: 0x4d,
  select: 0x52,
  bitAnd: 0x4e,
  bitOr: 0x50,
  bitXor: 0x51,
  shiftLeft: 0xcb,
  shiftRight: 0xcd,
};

/**
 * A sine is a long chain of dependent operations. So a loop with one takes two pairs at a time, which can overlap, unless it has more
 * instructions than this. The kernels of schemes gain nothing by it.
 */
const MOST_UNROLLED = 600;

// Locals: five byte offsets, of which the first is the argument; the guard's mask; then one for each instruction.
const [ROW, END, INDEX, STOP, ROW_NUMBER, GUARD, FIRST] = [0, 1, 2, 3, 4, 5, 6];

/**
 * The position of the condition that the most selects use, if at least three do. It is usually the sign of the velocity,
 * which neighbouring cells share, so one branch on it is well predicted and costs less than evaluating every select.
 */
function commonestTest(instructions: readonly Instruction[], varies: readonly boolean[]): number | undefined {
  const uses = new Map<number, number>();
  for (const step of instructions) {
    if (step.op === "select" && varies[step.args[0]])
      uses.set(step.args[0], (uses.get(step.args[0]) ?? 0) + 1);
  }
  const [test, count = 0] = [...uses].sort((a, b) => b[1] - a[1])[0] ?? [];
  return count >= 3 ? test : undefined;
}

/**
 * Compiles a kernel to WebAssembly that processes two indices at a time. Addresses and sizes are built in, and
 * whatever does not depend on the index is computed before the loops.
 *
 * Constants are read from a field: engines keep a loaded value in a register, but rebuild a literal
 * vector on every pass.
 *
 * Elementary functions are replaced by their definitions. A pair of indices at which one meets a large angle is computed
 * again from the graphs as they were given, with calls to `math`.
 */
export function compile(
  { region, stores, guard }: KernelSource,
  memory: WebAssembly.Memory,
  allocate: (length: number) => Field,
  math: WebAssembly.ModuleImports,
): Kernel {
  const roots = [...stores.map(([, node]) => node), ...(guard ? [guard] : [])];
  const { expanded, exceptions } = expand(roots);
  const { instructions, results } = linearise([
    ZERO,
    ...expanded,
    ...(exceptions.length ? [or(exceptions[0], ...exceptions.slice(1)), ...roots] : []),
  ]);
  /** The instructions from here on are needed only for large angles. */
  const rare = 1 + Math.max(...results.slice(0, roots.length + 2));
  const constants = instructions.flatMap((step) => (step.op === "constant" ? [step] : []));
  const pool = allocate(constants.length);
  pool.values.set(constants.map(({ value }) => value));
  const imports: { name: Operation; arity: number }[] = [];

  const varies: boolean[] = [];
  for (const step of instructions) {
    varies.push(
      "args" in step ? step.args.some((k) => varies[k]) : step.op === "input" && !(step as Read).fixed,
    );
  }

  const isUnrolled = exceptions.length > 0 && region.width >= 16 && rare <= MOST_UNROLLED;
  /** In an unrolled loop, whatever depends on the index has a second local, for the second pair. */
  const localOf = (position: number, pair: number): number =>
    FIRST + position + (varies[position] ? pair * instructions.length : 0);
  const valueOf = (position: number, pair = 0): Code => get(localOf(position, pair));
  /** `lanes` is how many indices are taken at once: 1, 2 or 4. */
  const pairsIn = (lanes: number): number[] => (lanes > 2 ? [0, 1] : [0]);
  /** A bit for each of those at which a condition holds. */
  const bitsOf = (test: number, lanes: number, op: "and" | "or"): Code =>
    f64x2.bits(lanes > 2 ? [valueOf(test), valueOf(test, 1), simd(OPCODES[op]!)] : valueOf(test));

  // A field's offset is folded into the address, which cannot be negative, so the loop index counts from the region's start.
  const bytes = (field: Field, offset: number): number => 8 * (field.address + region.start + offset);

  function emit(step: Instruction, lanes: number, pair: number): Code {
    if (step.op === "constant")
      return f64x2.loadOne(i32.constant(0), 8 * (pool.address + constants.indexOf(step)));
    if (step.op === "input") {
      const { field, offset, fixed, axis } = step as Read;
      if (fixed) return f64x2.loadOne(i32.constant(0), 8 * (field.address + offset));
      if (axis) return f64x2.loadOne(get(ROW_NUMBER), 8 * field.address);
      const load = lanes > 1 ? f64x2.loadPair : f64x2.loadOne;
      return axis === 0
        ? load(i32.subtract(get(INDEX), get(ROW)), 8 * (field.address + 2 * pair))
        : load(get(INDEX), bytes(field, offset + 2 * pair));
    }
    const args = step.args.map((k) => valueOf(k, pair));
    const opcode = OPCODES[step.op];
    const places = step.op.startsWith("shift") && instructions[step.args[1]];
    if (places && places.op === "constant") args[1] = i32.constant(places.value);
    if (opcode) return [step.op === "select" ? [args[1], args[2], args[0]] : args, simd(opcode)];
    if (!imports.some(({ name }) => name === step.op)) imports.push({ name: step.op, arity: args.length });
    const index = imports.findIndex(({ name }) => name === step.op);
    const [first, second] = [0, 1].map((lane) => [args.map((arg) => f64x2.lane(arg, lane)), call(index)]);
    return f64x2.fromLanes(first, second);
  }

  const branchTest = commonestTest(instructions.slice(0, rare), varies);
  /** Code for the instructions in a range that depend on the index, or for those that do not. `known` is the branch condition's value. */
  const values = (varying: boolean, lanes: number, from = 0, to = rare, known?: boolean): Code =>
    instructions.map((step, k) => {
      if (varies[k] !== varying || k < from || k >= to) return [];
      const isDecided = known !== undefined && step.op === "select" && step.args[0] === branchTest;
      return pairsIn(lanes).map((pair) => [
        isDecided ? valueOf(step.args[known ? 1 : 2], pair) : emit(step, lanes, pair),
        set(localOf(k, pair)),
      ]);
    });
  function branched(test: number, lanes: number): Code {
    const rest = (known?: boolean): Code => values(true, lanes, test + 1, rare, known);
    const isEverywhere = i32.equal(bitsOf(test, lanes, "and"), i32.constant(3));
    return [
      values(true, lanes, 0, test + 1),
      either(isEverywhere, rest(true), either(bitsOf(test, lanes, "or"), rest(), rest(false))),
    ];
  }
  /** Stores the values of the roots, which are among the results from `first` on. */
  const finish = (lanes: number, first: number): Code =>
    pairsIn(lanes).map((pair) => [
      stores.map(([field], k) =>
        (lanes > 1 ? f64x2.storePair : f64x2.storeOne)(
          get(INDEX),
          bytes(field, 2 * pair),
          valueOf(results[first + k], pair),
        ),
      ),
      guard
        ? [get(GUARD), valueOf(results[first + stores.length], pair), simd(OPCODES.and!), set(GUARD)]
        : [],
    ]);
  const visit = (lanes: number): Code => [
    lanes > (isUnrolled ? 2 : 1) && branchTest !== undefined
      ? branched(branchTest, lanes)
      : values(true, lanes),
    exceptions.length
      ? either(
          bitsOf(results[roots.length + 1], lanes, "or"),
          [
            values(false, 2, rare, Infinity),
            values(true, lanes, rare, Infinity),
            finish(lanes, roots.length + 2),
          ],
          finish(lanes, 1),
        )
      : finish(lanes, 1),
  ];

  const advance = (local: number, doubles: number): Code => [
    i32.add(get(local), i32.constant(8 * doubles)),
    set(local),
  ];
  const pace = isUnrolled ? 4 : 2;
  const left = region.width % pace;
  const body = [
    values(false, 2),
    [get(ROW), set(END), advance(END, region.stride * region.rows)],
    [valueOf(results[0]), valueOf(results[0]), simd(OPCODES.equal!), set(GUARD)],
    loop(
      [get(ROW), set(INDEX), get(ROW), set(STOP), advance(STOP, region.width - left)],
      region.width >= pace
        ? loop(visit(pace), advance(INDEX, pace), repeatIf(i32.below(get(INDEX), get(STOP))))
        : [],
      left >= 2 ? [visit(2), advance(INDEX, 2)] : [],
      left % 2 ? visit(1) : [],
      advance(ROW, region.stride),
      advance(ROW_NUMBER, 1),
      repeatIf(i32.below(get(ROW), get(END))),
    ),
    f64x2.allTrue(get(GUARD)),
  ];

  const module = new WebAssembly.Module(
    encodeModule({
      imports,
      integers: GUARD - 1,
      pairs: 1 + (isUnrolled ? 2 : 1) * instructions.length,
      body,
    }),
  );
  const run = new WebAssembly.Instance(module, { env: { memory }, math }).exports.run as (
    shift: number,
  ) => number;
  return (shift = 0) => run(8 * shift) !== 0;
}
