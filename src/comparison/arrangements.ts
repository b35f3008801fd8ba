import { listed } from "../formula/suggestion.ts";
import { InputError } from "../setup/error.ts";
import { counted } from "../setup/limits.ts";
import { gridOf } from "../setup/model.ts";
import type { Experiment } from "../setup/resolve.ts";
import { axesOf, cellCount, coordinate, spacing, type Grid, type Interval } from "../solver/geometry/grid.ts";
import type { OwnResult } from "./comparison.ts";
import { coordinatesRemark } from "./explanation.ts";
import { tolerancesOf } from "./precision.ts";
import { placementsOf, type Placement } from "./slips.ts";

/** A file's values, laid on the points of one placement. */
export interface Arrangement {
  readonly placement: Placement;
  readonly isTransposed: boolean;
  /** On the grid of the placement, x running fastest, and without any copies. */
  readonly values: Float64Array;
  /** How far each may be from that of a scheme which gives it. */
  readonly tolerances: Float64Array;
  /** False if a value that should be a copy of another is not. */
  readonly isPossible: boolean;
  /** A sentence for each axis along which the file's coordinates are not those points. */
  readonly disagreements: readonly string[];
}

/** The values in the first columns and rows of an array. */
export const cropped = (
  values: Float64Array,
  [width]: readonly number[],
  cells: readonly number[],
): Float64Array =>
  new Float64Array(cellCount(cells)).map((_, k) => values[Math.floor(k / cells[0]) * width + (k % cells[0])]);

/** Centres and nodes are half a cell apart, and rounded coordinates are nearer than this to one of them. */
const COORDINATE_SLACK = 0.25;

function disagreementsOf(grid: Grid, counts: readonly number[], ends: OwnResult["ends"] = []): string[] {
  return axesOf(grid).flatMap((axis) => {
    const given = ends[axis];
    const taken: Interval = [coordinate(grid, axis, 0.5), coordinate(grid, axis, counts[axis] - 0.5)];
    const slack = COORDINATE_SLACK * spacing(grid, axis);
    return given?.some((end, side) => Math.abs(end - taken[side]) > slack)
      ? [coordinatesRemark(axis, given, taken)]
      : [];
  });
}

/** Every way to lay a file's values on the points of a setup, the setup's own first. There is at least one. */
export function arrangementsOf(experiment: Experiment, result: OwnResult): Arrangement[] {
  const placements = placementsOf(experiment);
  const allTolerances = tolerancesOf(result.values);
  const hasShape = ({ counts }: Placement, isTransposed: boolean): boolean =>
    result.cells.length > 1 && counts.length > 1
      ? (isTransposed ? counts.toReversed() : counts).join() === result.cells.join()
      : cellCount(counts) === result.values.length;

  function arranged(placement: Placement, isTransposed: boolean): Arrangement {
    const { counts, changes, repeatsEnd } = placement;
    const [width, height] = counts;
    const [values, tolerances] = [result.values, allTolerances].map((all) =>
      isTransposed ? all.map((_, k) => all[(k % width) * height + Math.floor(k / width)]) : all,
    );
    const grid = gridOf({ ...experiment.setup, ...changes });
    const [nx, ny = 1] = grid.cells;
    const isCopy = (value: number, k: number): boolean =>
      Math.abs(value - values[(Math.floor(k / width) % ny) * width + ((k % width) % nx)]) <=
      2 * tolerances[k];
    const ends = result.cells.length === counts.length ? result.ends : undefined;
    return {
      placement,
      isTransposed,
      values: cropped(values, counts, grid.cells),
      tolerances: cropped(tolerances, counts, grid.cells),
      isPossible: !repeatsEnd || values.every(isCopy),
      disagreements: disagreementsOf(grid, counts, isTransposed ? ends?.toReversed() : ends),
    };
  }

  const arrangements = (experiment.setup.cells.length > 1 ? [false, true] : [false]).flatMap((isTransposed) =>
    placements.filter((one) => hasShape(one, isTransposed)).map((one) => arranged(one, isTransposed)),
  );
  if (arrangements.length) return arrangements;
  const shapeOf = (counts: readonly number[]): string => counts.map(counted).join(" × ");
  const shapes = [...new Set(placements.map(({ counts }) => shapeOf(counts)))];
  throw new InputError(
    "cells",
    `the file has ${shapeOf(result.cells)} values, but a program for this setup would have ${listed(shapes, "or")}. Give the setup that the program used, and leave out any ghost cells.`,
  );
}
