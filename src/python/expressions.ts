import { variablesOf } from "../formula/bind.ts";
import { input, ordered, type Input, type Node } from "../formula/graph.ts";
import type { Operation } from "../formula/node.ts";
import { plainName } from "../formula/spellings.ts";
import { isCondition, type Formula, type Syntax } from "../formula/syntax.ts";
import { createNamer, numberLiteral } from "./text.ts";

/** Writes formulas and graphs as NumPy expressions, which give the same values on whole arrays. */

const [LOGIC, SUM, PRODUCT, SIGN, POWER, ATOM] = [0, 1, 2, 3, 4, 5];

/** An expression, and how tightly it binds. A condition gives booleans, which NumPy will not add or negate as numbers. */
interface Code {
  readonly text: string;
  readonly binds: number;
}

const atom = (text: string): Code => ({ text, binds: text.startsWith("-") ? SIGN : ATOM });
const within = ({ text, binds }: Code, least: number): string => (binds < least ? `(${text})` : text);
const call = (name: string, ...args: Code[]): Code =>
  atom(`${name}(${args.map(({ text }) => text).join(", ")})`);
const asNumber = (condition: Code): Code => call("np.where", condition, atom("1.0"), atom("0.0"));

function infix(operator: string, a: Code, b: Code): Code {
  if (operator === "&" || operator === "|")
    return { text: `${within(a, ATOM)} ${operator} ${within(b, ATOM)}`, binds: LOGIC };
  if (operator === "**")
    return { text: `${within(a, ATOM).replace(/^\d+$/, "$&.0")}**${within(b, SIGN)}`, binds: POWER };
  const binds = "+-".includes(operator) ? SUM : "*/".includes(operator) ? PRODUCT : LOGIC;
  return { text: `${within(a, Math.max(SUM, binds))} ${operator} ${within(b, binds + 1)}`, binds };
}

const negated = (a: Code): Code => ({ text: `-${within(a, POWER)}`, binds: SIGN });

// Like the lab's, fmin and fmax pass over the NaN of a ratio 0/0.
const NUMPY: Readonly<Record<string, string>> = {
  min: "np.fmin",
  max: "np.fmax",
  abs: "abs",
  ln: "np.log",
  asin: "np.arcsin",
  acos: "np.arccos",
  atan: "np.arctan",
  atan2: "np.arctan2",
  pow: "np.float_power",
  clamp: "np.clip",
  erf: "erf",
  erfc: "erfc",
  minmod: "minmod",
};

/** The functions that NumPy lacks, by their names. A program defines those that it calls. */
export const DEFINITIONS: Readonly<Record<string, string>> = {
  minmod: "def minmod(a, b):\n    return np.fmax(np.fmin(a, b), np.fmin(np.fmax(a, b), 0))",
  erf: "erf = np.vectorize(math.erf, otypes=[float])",
  erfc: "erfc = np.vectorize(math.erfc, otypes=[float])",
};

/** `test` writes an argument as a condition. */
function functionCode(name: string, args: Code[], test: (place: number) => Code): Code {
  const [a, b, c] = args;
  switch (name) {
    case "min":
    case "max":
    case "minmod":
      return args.reduce((x, y) => call(NUMPY[name], x, y));
    case "if":
      return call("np.where", test(0), b, c);
    case "merge":
      return call("np.where", test(2), a, b);
    case "sign":
    case "copysign":
      return b
        ? call("np.where", infix("<", b, atom("0")), negated(call("abs", a)), call("abs", a))
        : call("np.sign", a);
    case "heaviside":
      return call("np.heaviside", a, b ?? atom("0.5"));
    case "sech":
      return infix("/", atom("1"), call("np.cosh", a));
    case "round":
      return call("np.floor", infix("+", a, atom("0.5")));
    case "mod":
      return infix("-", a, infix("*", b, call("np.floor", infix("/", a, b))));
    case "hypot":
      return call("np.sqrt", infix("+", infix("**", a, atom("2")), infix("**", b, atom("2"))));
    default:
      return name.startsWith("logical_")
        ? asNumber(call(`np.${name}`, ...args))
        : call(NUMPY[name] ?? `np.${name}`, ...args);
  }
}

function expressionOf(root: Syntax, nameOf: (name: string) => string, axes: number): string {
  function condition(syntax: Syntax): Code {
    if (!isCondition(syntax)) return infix("!=", value(syntax), atom("0"));
    if (syntax.kind === "brackets") return condition(syntax.inner);
    if (syntax.kind === "prefix") return call("np.logical_not", condition(syntax.operand));
    const { first, rest } = syntax as Syntax & { kind: "chain" };
    const operands = [first, ...rest.map(({ operand }) => operand)];
    const [{ operator }] = rest;
    if (operator === "and" || operator === "or")
      return operands.map(condition).reduce((a, b) => infix(operator === "and" ? "&" : "|", a, b));
    return rest
      .map((link, k) => infix(link.operator, value(operands[k]), value(link.operand)))
      .reduce((a, b) => infix("&", a, b));
  }

  function value(syntax: Syntax): Code {
    if (isCondition(syntax)) return asNumber(condition(syntax));
    switch (syntax.kind) {
      case "number":
        return atom(numberLiteral(Number(syntax.text)));
      case "index":
        return atom(
          `${nameOf(syntax.name)}[${syntax.indices
            .slice(0, axes)
            .map((index) => value(index).text)
            .join(", ")}]`,
        );
      case "call":
        return functionCode(syntax.name, syntax.args.map(value), (place) => condition(syntax.args[place]));
      case "brackets":
        return value(syntax.inner);
      case "prefix":
        return syntax.operator === "-" ? negated(value(syntax.operand)) : value(syntax.operand);
      case "power":
        return infix("**", value(syntax.base), value(syntax.exponent));
      case "chain":
        return syntax.rest.reduce(
          (left, { operator, operand }) => infix(operator || "*", left, value(operand)),
          value(syntax.first),
        );
      default:
        return atom(nameOf(syntax.name));
    }
  }

  return value(root).text;
}

/** What a formula's names are called in the program. */
export type Names = Readonly<Record<string, string>>;

/** A formula's lines, with their own names, and its value. `outer` are the names that it does not take as variables. On a line, `axes` is 1. */
export function formulaCode(
  formula: Formula,
  variables: readonly string[],
  outer: Names,
  axes = 2,
): { lines: string[]; value: string } {
  const { lines: usual, readingsOfD } = formula;
  const scope = Object.fromEntries(variables.map((name) => [name, input(name)]));
  const aliases = Object.entries(formula.variables ? variablesOf(formula, scope) : {});
  const names = new Map([
    ...Object.entries({ pi: "np.pi", e: "np.e", ...outer }),
    ...variables.map((name) => [name, name] as const),
    ...aliases.map(([alias, node]) => [alias, (node as Input).name] as const),
  ]);
  const nameOf = (name: string): string =>
    names.get(name) ?? [...names].findLast(([key]) => plainName(key) === plainName(name))![1];
  const namer = createNamer([...names.values()]);
  const all = readingsOfD?.[names.has("d") ? "name" : "exponent"] ?? usual;
  const lines = all.slice(0, -1).map(({ name, value }) => {
    const expression = expressionOf(value, nameOf, axes);
    names.set(name!, namer(plainName(name!)));
    return `${names.get(name!)} = ${expression}`;
  });
  return { lines, value: expressionOf(all[all.length - 1].value, nameOf, axes) };
}

/** The body of a function that returns a formula's value. */
export function formulaBody(...args: Parameters<typeof formulaCode>): string[] {
  const { lines, value } = formulaCode(...args);
  return [...lines, `return ${value}`];
}

const SYMBOLS: Partial<Record<Operation, string>> = {
  add: "+",
  subtract: "-",
  multiply: "*",
  divide: "/",
  less: "<",
  atMost: "<=",
  equal: "==",
  unequal: "!=",
  and: "&",
  or: "|",
};

/** A longer expression is given a line of its own. */
const LONGEST = 90;

/** The body of a function that returns a graph's value. A node in `names`, or a long one that is used twice, gets a line. */
export function graphBody(
  root: Node,
  inputCode: (input: Input) => string,
  taken: readonly string[],
  names?: ReadonlyMap<Node, string>,
): string[] {
  const [nodes, namer] = [ordered([root]), createNamer(taken)];
  const uses = new Map<Node, number>();
  for (const node of nodes)
    for (const arg of "args" in node ? node.args : []) uses.set(arg, (uses.get(arg) ?? 0) + 1);
  const [codes, lines] = [new Map<Node, Code>(), [] as string[]];

  function codeOf(node: Node): Code {
    if (node.op === "constant") return atom(numberLiteral(node.value));
    if (node.op === "input") return atom(inputCode(node));
    const args = node.args.map((arg) => codes.get(arg)!);
    const symbol = SYMBOLS[node.op];
    if (symbol) return infix(symbol, args[0], args[1]);
    if (node.op === "negate") return negated(args[0]);
    return call(
      { not: "np.logical_not", select: "np.where", ...NUMPY }[node.op as string] ?? `np.${node.op}`,
      ...args,
    );
  }

  for (const node of nodes) {
    const code = codeOf(node);
    const isLong = code.text.length > (uses.get(node)! > 1 ? LONGEST / 4 : LONGEST);
    const name =
      "args" in node && node !== root && (names?.get(node) ?? (isLong && `term${lines.length + 1}`));
    codes.set(node, name ? atom(namer(name)) : code);
    if (name) lines.push(`${codes.get(node)!.text} = ${code.text}`);
  }
  return [...lines, `return ${codes.get(root)!.text}`];
}
