import { apply, constant, numberOf, ONE, power, testOf, ZERO, type Node, type Operation } from "./graph.ts";
import { FUNCTION_NAMES } from "./spellings.ts";

/** A function that a formula can call, built from the primitive operations. */
interface Definition {
  /** How it is called. The number of arguments is read from here; "…" allows more. */
  readonly usage: string;
  /** How many more arguments it can take. */
  readonly optional?: number;
  readonly build: (...args: Node[]) => Node;
}

const unary = (op: Operation): Definition => ({ usage: "a", build: (a) => apply(op, a) });

const reduction = (combine: (a: Node, b: Node) => Node): Definition => ({
  usage: "a, b, …",
  build: (...args) => args.reduce((a, b) => combine(a, b)),
});

const min = (a: Node, b: Node): Node => apply("min", a, b);
const max = (a: Node, b: Node): Node => apply("max", a, b);
const square = (a: Node): Node => apply("multiply", a, a);
const exceeds = (a: Node, b: Node): Node => numberOf(apply("less", b, a));
const sign = (a: Node): Node => apply("subtract", exceeds(a, ZERO), exceeds(ZERO, a));
const withSignOf = (a: Node, b: Node): Node =>
  apply("select", apply("less", b, ZERO), apply("negate", apply("abs", a)), apply("abs", a));

const PLAIN =
  "abs sqrt floor ceil exp log log2 log10 sin cos tan asin acos atan sinh cosh tanh erf erfc".split(" ");

export const FUNCTIONS: ReadonlyMap<string, Definition> = new Map(
  Object.entries<Definition>({
    min: reduction(min),
    max: reduction(max),
    ...Object.fromEntries(PLAIN.map((name) => [name, unary(name as Operation)])),
    ln: unary("log"),
    if: { usage: "test, a, b", build: (test, a, b) => apply("select", testOf(test), a, b) },
    // With two arguments it is Fortran's: the size of the first, with the sign of the second.
    sign: { usage: "a", optional: 1, build: (a, b?: Node) => (b ? withSignOf(a, b) : sign(a)) },
    // NumPy gives the value at 0 as a second argument.
    heaviside: {
      usage: "a",
      optional: 1,
      build: (a, atZero = constant(0.5)) =>
        apply("select", apply("equal", a, ZERO), atZero, exceeds(a, ZERO)),
    },
    sech: { usage: "a", build: (a) => apply("divide", ONE, apply("cosh", a)) },
    round: { usage: "a", build: (a) => apply("floor", apply("add", a, constant(0.5))) },
    mod: {
      usage: "a, b",
      build: (a, b) => apply("subtract", a, apply("multiply", b, apply("floor", apply("divide", a, b)))),
    },
    pow: { usage: "a, b", build: power },
    atan2: { usage: "y, x", build: (y, x) => apply("atan2", y, x) },
    hypot: { usage: "a, b", build: (a, b) => apply("sqrt", apply("add", square(a), square(b))) },
    clamp: { usage: "a, low, high", build: (a, low, high) => min(max(a, low), high) },
    // The argument of least magnitude if the signs agree, otherwise 0: the median of a, b and 0.
    minmod: reduction((a, b) => max(min(a, b), min(max(a, b), ZERO))),
  }),
);

/** Functions of other languages. They are functions only before a bracket, so they take no names from users. */
const BORROWED: ReadonlyMap<string, Definition> = new Map(
  Object.entries<Definition>({
    real: { usage: "a", build: (a) => a },
    square: { usage: "a", build: square },
    copysign: { usage: "a, b", build: withSignOf },
    merge: { usage: "a, b, test", build: (a, b, test) => apply("select", testOf(test), a, b) },
    logical_and: { usage: "a, b", build: (a, b) => numberOf(apply("and", testOf(a), testOf(b))) },
    logical_or: { usage: "a, b", build: (a, b) => numberOf(apply("or", testOf(a), testOf(b))) },
    logical_not: { usage: "a", build: (a) => numberOf(apply("not", testOf(a))) },
    zeros_like: { usage: "a", build: () => ZERO },
    ones_like: { usage: "a", build: () => ONE },
  }),
);

export const definitionOf = (name: string): Definition | undefined =>
  FUNCTIONS.get(name) ?? BORROWED.get(name);

/** The lab's name for a function, in any case and from any of the languages that it reads. */
export function functionNamed(written: string): string | undefined {
  const lower = written.normalize("NFKC").toLowerCase();
  const name = FUNCTION_NAMES.get(lower) ?? lower;
  return definitionOf(name) && name;
}
