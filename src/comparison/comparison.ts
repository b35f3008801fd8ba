import type { Metrics } from "../analysis/metrics.ts";
import type { Grid, Interval } from "../solver/geometry/grid.ts";
import type { Data } from "../setup/data/read.ts";
import type { Finding } from "./slips.ts";

/** Someone's own final values, x running fastest. A flat list may stand for a 2-D grid. */
export interface OwnResult {
  readonly values: Float64Array;
  readonly cells: readonly number[];
  /** The first and the last coordinate along each axis, where the file gives them. */
  readonly ends?: readonly (Interval | undefined)[];
}

export const ownResultOf = ({ values, cells, axes }: Data): OwnResult => ({
  values,
  cells,
  ends: axes.map((axis) => axis && [axis.points[0], axis.points.at(-1)!]),
});

export interface Match {
  /** The scheme's id; or, for one that was typed, its label. */
  readonly scheme: string;
  /** Its name, with any options that are not at their defaults. */
  readonly label: string;
  readonly steps: number;
  /** The largest, over all values. */
  readonly difference: number;
  readonly findings: readonly Finding[];
  readonly explanation: string;
}

export interface Comparison {
  /** The values' errors, at the setup's end time. */
  readonly metrics: Metrics;
  /** The schemes that give these values, the best first. */
  readonly matches: readonly Match[];
  /** If none does: the one that comes nearest, and the coordinates at which the two differ most. */
  readonly nearest?: Match & { readonly at: readonly number[] };
}

/** A comparison, with what is needed to draw it. */
export interface DrawnComparison extends Comparison {
  readonly endTime: number;
  readonly grid: Grid;
  /** The values on that grid, and those of the best match or the nearest scheme. */
  readonly values: Float64Array;
  readonly closest?: Float64Array;
  readonly exact?: Float64Array;
}
