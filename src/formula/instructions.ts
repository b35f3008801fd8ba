import { ordered, type Input, type Node, type Operation } from "./node.ts";

/** Arguments are positions of earlier instructions. */
export type Instruction =
  | { readonly op: "constant"; readonly value: number }
  | Input
  | { readonly op: Operation; readonly args: readonly number[] };

interface Program {
  readonly instructions: readonly Instruction[];
  /** The position of each root's value. */
  readonly results: readonly number[];
}

function keyOf(instruction: Instruction): string {
  if (instruction.op === "input") return `input ${instruction.name}`;
  if (instruction.op === "constant") return Object.is(instruction.value, -0) ? "-0" : `${instruction.value}`;
  return `${instruction.op} ${instruction.args.join()}`;
}

/** Lays graphs out as a straight line of instructions, computing each common subexpression once. */
export function linearise(roots: readonly Node[]): Program {
  const instructions: Instruction[] = [];
  const byKey = new Map<string, number>();
  const positions = new Map<Node, number>();
  const positionOf = (node: Node): number => positions.get(node)!;
  for (const node of ordered(roots)) {
    const instruction = "args" in node ? { op: node.op, args: node.args.map(positionOf) } : node;
    const key = keyOf(instruction);
    const position = byKey.get(key) ?? instructions.push(instruction) - 1;
    byKey.set(key, position);
    positions.set(node, position);
  }
  return { instructions, results: roots.map(positionOf) };
}
