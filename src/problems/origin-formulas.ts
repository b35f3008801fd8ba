import { equation } from "../formula/bind.ts";
import { BATCH, createEvaluator } from "../formula/evaluator.ts";
import { input } from "../formula/graph.ts";
import type { Origin } from "./problem.ts";

/** The origin whose coordinates are two formulas in x, y, t and the problem's parameters. Both follow the lines `shared`. */
export function originFrom(shared: string, coordinates: readonly [string, string]): Origin {
  let evaluator: ReturnType<typeof createEvaluator> | undefined;
  return (xs, ys, time, parameters) => {
    const given = Object.entries({ ...parameters, t: time });
    if (!evaluator) {
      const scope = Object.fromEntries(
        ["x", "y", ...given.map(([name]) => name)].map((name) => [name, input(name)]),
      );
      evaluator = createEvaluator(coordinates.map((text) => equation(`${shared}\n${text}`, scope)));
    }
    for (const [name, value] of given) evaluator.set(name, value);
    for (let first = 0; first < xs.length; first += BATCH) {
      const points = [xs, ys].map((values) => values.subarray(first, first + BATCH));
      evaluator.set("x", points[0]);
      evaluator.set("y", points[1]);
      evaluator
        .evaluate(points[0].length)
        .forEach((values, axis) => points[axis].set(values.subarray(0, points[0].length)));
    }
  };
}
