import type { Interval } from "../solver/geometry/grid.ts";

/** The share of a field's size by which round-off may move a value. */
export const ROUND_OFF = 1e-12;

/** Whether a value is beyond some bounds by more than round-off. */
export function isOutside(value: number, [low, high]: Interval): boolean {
  const slack = ROUND_OFF * Math.max(-low, high);
  return value < low - slack || value > high + slack;
}
