import { equation } from "../../formula/bind.ts";
import { derivative } from "../../formula/derivative.ts";
import { apply, constant, ordered, sum, type Node } from "../../formula/graph.ts";
import { linearise } from "../../formula/instructions.ts";
import type { Read } from "../../formula/kernel.ts";
import { degreeInField, isLevel, point, pointsOf, withPoints, type Point } from "./update-graph.ts";

const isReadAtEachIndex = (node: { readonly op: string }): boolean =>
  node.op === "input" && !(node as Read).fixed;

/** How many operations a kernel would do at each index. */
function costOf(graph: Node): number {
  const varies: boolean[] = [];
  for (const step of linearise([graph]).instructions)
    varies.push("args" in step ? step.args.some((k) => varies[k]) : isReadAtEachIndex(step));
  return varies.filter(Boolean).length;
}

/**
 * A rule's new value, with its inputs in place. If it is linear, with the same weights at every point, and collecting its terms saves
 * a quarter of the work, it becomes a q + b + the sum of w_k (q_k - q). In that form round-off in a weight loses no mass.
 */
export function cheapestForm(value: Node, nodeOf: (point: Point) => Node): Node {
  const [asWritten, points, q] = [withPoints(value, nodeOf), pointsOf(value), point("current")];
  const hasVaryingWeights = points.some(
    (one) => !isLevel(one) && ordered([nodeOf(one)]).some(isReadAtEachIndex),
  );
  if (hasVaryingWeights || degreeInField(value) > 1) return asWritten;
  const onLevel = (graph: Node, level: number): Node =>
    withPoints(graph, (one) => (isLevel(one) ? constant(level) : one));
  const differences = points
    .filter((one) => isLevel(one) && one.name !== q.name)
    .map((one) => apply("multiply", onLevel(derivative(value, one.name), 0), apply("subtract", one, q)));
  const local = withPoints(value, (one) => (isLevel(one) ? q : one));
  const own = equation("a q + b", { q, a: onLevel(derivative(local, q.name), 0), b: onLevel(value, 0) });
  const collected = withPoints(sum([...differences, own]), nodeOf);
  return costOf(collected) <= 0.75 * costOf(asWritten) ? collected : asWritten;
}
