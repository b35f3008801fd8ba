import type { Elementary, Primitive } from "./primitives.ts";

export type Operation = Primitive | Elementary;

/**
 * What a formula computes, with its names resolved. Nodes are shared, never copied, so a formula whose
 * tree doubles on each line still has a small graph.
 */
export type Node =
  | { readonly op: "constant"; readonly value: number }
  | Input
  | { readonly op: Operation; readonly args: readonly Node[] };

export interface Input {
  readonly op: "input";
  readonly name: string;
}

export const constant = (value: number): Node => ({ op: "constant", value });
export const input = (name: string): Input => ({ op: "input", name });

export const ZERO = constant(0);
export const ONE = constant(1);

/** Every node once, each after its arguments. It is not recursive, since a long sum would overflow the stack. */
export function ordered(roots: readonly Node[]): Node[] {
  const done = new Set<Node>();
  const pending = roots.toReversed();
  while (pending.length) {
    const node = pending[pending.length - 1];
    const waiting = "args" in node ? node.args.find((arg) => !done.has(arg)) : undefined;
    if (waiting) {
      pending.push(waiting);
    } else {
      done.add(node);
      pending.pop();
    }
  }
  return [...done];
}

/** Gives each node a result, from the results of its arguments, and returns that of the root. */
export function fold<T>(root: Node, visit: (node: Node, args: T[]) => T): T {
  const results = new Map<Node, T>();
  for (const node of ordered([root])) {
    results.set(node, visit(node, "args" in node ? node.args.map((arg) => results.get(arg) as T) : []));
  }
  return results.get(root) as T;
}
