import { batchFunction, type BatchFunction } from "../formula/batch-function.ts";
import { equation } from "../formula/bind.ts";
import { BATCH } from "../formula/evaluator.ts";
import { input } from "../formula/graph.ts";
import type { Origin } from "./problem.ts";

/** The origin whose coordinates are two formulas in x, y, t and the problem's parameters. Both follow the lines `shared`. */
export function originFrom(shared: string, coordinates: readonly [string, string]): Origin {
  let originsOf: BatchFunction | undefined;
  return (xs, ys, t, parameters) => {
    if (!originsOf) {
      const names = ["x", "y", "t", ...Object.keys(parameters)];
      const scope = Object.fromEntries(names.map((name) => [name, input(name)]));
      originsOf = batchFunction(coordinates.map((text) => equation(`${shared}\n${text}`, scope)));
    }
    for (let first = 0; first < xs.length; first += BATCH) {
      const [x, y] = [xs, ys].map((values) => values.subarray(first, first + BATCH));
      originsOf({ ...parameters, x, y, t }, x.length).forEach((values, axis) =>
        (axis ? y : x).set(values.subarray(0, x.length)),
      );
    }
  };
}
