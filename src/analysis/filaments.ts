import { ROUND_OFF } from "./bounds.ts";

/** The levels at which Lauritzen et al. (2012) measure filaments, for a tracer that runs from 0.1 to 1. */
export const FILAMENT_LEVELS = Array.from({ length: 19 }, (_, k) => (k + 2) / 20);

/**
 * For each level, the area in which the field is at least that, as a percentage of the same area at the start. A flow with
 * no divergence keeps every one at 100. It is NaN for a level that no cell reached at the start.
 */
export function filamentsKept(field: Float64Array, initial: Float64Array, volumes?: Float64Array): number[] {
  const areaFrom = (values: Float64Array, level: number): number =>
    values.reduce(
      (area, value, cell) => (value >= level - ROUND_OFF ? area + (volumes?.[cell] ?? 1) : area),
      0,
    );
  return FILAMENT_LEVELS.map((level) => (100 * areaFrom(field, level)) / (areaFrom(initial, level) || NaN));
}
