import { interpret } from "../../formula/interpret.ts";
import { apply, dependsOn, fold, input, substitute, testOf, type Node } from "../../formula/graph.ts";
import { readAlong, type Field, type Region } from "../../formula/kernel.ts";
import { COORDINATES } from "./grid.ts";
import type { Mesh } from "./mesh.ts";
import { latticeSampler } from "./sampling.ts";

/** What a node varies with, as bits: the column, the row, or both. */
const [COLUMN, ROW, BOTH] = [1, 2, 3];
/** With fewer lines than this, a value that is shared among them saves little and may take much memory. */
const FEWEST_SHARING = 8;

const CONDITIONS = ["less", "atMost", "equal", "unequal", "and", "or", "not"];

/**
 * Stores a formula in x, y and t on a region of a field, at a time. `points` are the coordinates of its columns and rows. The
 * formula may also read fields. Its parts in x alone are computed once a column, and those in y alone once a row.
 * Without `isRepeated` the kernel is interpreted, which gives the same bits and spares compiling it.
 */
export function latticeKernel(
  { backend }: Mesh,
  field: Field,
  region: Region,
  formula: Node,
  points: readonly Float64Array[],
  isRepeated: boolean,
): (time: number) => void {
  const updates: ((time: number) => void)[] = [];
  const stored = new Map<Node, Node>();

  function alongAxis(node: Node, axis: number): Node {
    if (stored.has(node)) return stored.get(node)!;
    const line = backend.field(points[axis].length);
    const sample = latticeSampler(
      axis ? substitute(node, { y: input("x") }) : node,
      points[axis],
      Float64Array.of(0),
    );
    if (dependsOn(node, "t")) updates.push((time) => line.values.set(sample(time)));
    else line.values.set(sample(0));
    const values = readAlong(line, axis);
    return stored.set(node, CONDITIONS.includes(node.op) ? testOf(values) : values).get(node)!;
  }

  type Part = readonly [node: Node, variation: number];
  const inKernel = ([node, variation]: Part): Node =>
    variation === BOTH || node.op === "constant" ? node : alongAxis(node, Number(variation !== COLUMN));

  const value = fold<Part>(formula, (node, args) => {
    if (node.op === "input") {
      const axis = COORDINATES.indexOf(node.name as "x");
      if (axis < 0) return [node, node.name === "t" ? 0 : BOTH];
      return points[1 - axis].length < FEWEST_SHARING
        ? [alongAxis(node, axis), BOTH]
        : [node, axis ? ROW : COLUMN];
    }
    const variation = args.reduce((bits, [, own]) => bits | own, 0);
    return [variation === BOTH && "args" in node ? apply(node.op, ...args.map(inKernel)) : node, variation];
  });
  const source = { region, stores: [[field, inKernel(value)] as const] };
  const kernel = isRepeated ? backend.kernel(source) : interpret(source);
  return (time) => {
    for (const update of updates) update(time);
    kernel();
  };
}
