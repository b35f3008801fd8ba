import { formatMetricOf, formatMetric } from "../../analysis/number-format.ts";
import type { Colour, ColourScale, Contours } from "../../charts/chart.ts";
import type { RunInfo } from "../../run/player.ts";
import type { Grid } from "../../solver/geometry/grid.ts";
import type { LagrangianOverlay } from "../../solver/lagrangian/overlay.ts";
import { ownResultAt } from "../state/own-result-frames.ts";
import type { FrameSet, Run } from "../state/playback.ts";
import type { ViewOptions } from "../state/setup.ts";
import { errorColourRange, fieldScale } from "../run-plots/axis-ranges.ts";
import { differenceOf } from "../run-plots/difference.ts";
import { pairOf, plotOf } from "../run-plots/plot-choice.ts";
import { ownTime } from "../run-plots/own-time.ts";
import { solutionName } from "../run-plots/solution-name.ts";

/** What one map shows. */
export interface MapData {
  readonly label: string;
  readonly colour?: Colour;
  readonly grid: Grid;
  /** Missing while the exact solution is not known for this time. */
  readonly values?: Float64Array;
  readonly overlay?: LagrangianOverlay;
  readonly hasDiverged?: boolean;
  /** When its values are from, if that is earlier than the time shown. */
  readonly ownTime?: string;
  /** The size of its error, or of the difference that it shows. */
  readonly result?: string;
  /** Its own colour scale, if it does not share that of the others. */
  readonly scale?: ColourScale;
  /** Drawn in place of the colours. */
  readonly contours?: readonly Contours[];
}

const showsError = ({ reference, acceptedSetup }: FrameSet, viewOptions: ViewOptions): boolean =>
  viewOptions.show === "error" &&
  typeof reference !== "string" &&
  !plotOf(acceptedSetup.experiment, viewOptions);

const errors = new WeakMap<Float64Array, Float64Array>();

function errorOf(field: Float64Array, exact: Float64Array): Float64Array {
  const error = errors.get(field) ?? field.map((value, i) => value - exact[i]);
  errors.set(field, error);
  return error;
}

const lastResults = new WeakMap<RunInfo, string | undefined>();

/** A run's L1 error. While it plays that is measured only now and then, and the last one stays. */
function resultOf({ runInfo, frame }: Run, { isInterim }: FrameSet): string | undefined {
  const { metrics, diverged } = frame;
  const isKnown = typeof metrics.l1 === "number" && !diverged;
  if (!isInterim)
    lastResults.set(runInfo, isKnown ? `L1 ${formatMetricOf(metrics, "l1", runInfo.bounds)}` : undefined);
  return lastResults.get(runInfo);
}

export function differenceScale(frameSet: FrameSet, viewOptions: ViewOptions): ColourScale {
  return { name: "difference", colourMap: "error", range: differenceOf(frameSet, viewOptions).range };
}

/** Contours are at the middles of this many bands: at 10, 30, 50, 70 and 90 per cent of the range. */
export const OVERLAID_BANDS = 5;

/** The middle contour of every scheme on one map; then all the contours of each. Those of the exact solution are beneath. */
function contourMaps(frameSet: FrameSet, schemes: readonly MapData[]): MapData[] {
  const { runs, reference } = frameSet;
  const { range } = fieldScale(runs);
  const exactOf = (values: unknown, { grid }: MapData, bands: number): Contours[] =>
    values instanceof Float64Array
      ? [{ kind: "contours", values, grid, range, bands, colour: "axis", width: bands > 1 ? 2.5 : 4 }]
      : [];
  const ownOf = ({ values, grid, colour, hasDiverged }: MapData, bands: number): Contours[] =>
    hasDiverged
      ? []
      : [{ kind: "contours", values: values!, grid, range, bands, colour: colour!, width: 1.3 }];
  const all = [...exactOf(reference, schemes[0], 1), ...schemes.flatMap((map) => ownOf(map, 1))];
  return [
    { label: "All, at the middle level", grid: schemes[0].grid, contours: all },
    ...schemes.map((map, k) => ({
      ...map,
      contours: [...exactOf(runs[k].frame.exact, map, OVERLAID_BANDS), ...ownOf(map, OVERLAID_BANDS)],
    })),
  ];
}

/** The map of the user's own result stays at all times, so that the others do not move when it is reached. */
function ownMaps(frameSet: FrameSet, isError: boolean): MapData[] {
  if (!frameSet.ownResult) return [];
  const { style, grid, values, errors, metrics } = frameSet.ownResult;
  return [
    {
      label: style.name,
      grid,
      values: isError ? errors : values,
      ownTime: ownResultAt(frameSet) ? undefined : "at the end",
      result: typeof metrics.l1 === "number" ? `L1 ${formatMetricOf(metrics, "l1")}` : undefined,
    },
  ];
}

/** The exact solution, if there is one, and then each scheme. When errors are shown, there is no map of the exact solution. */
export function mapDataOf(frameSet: FrameSet, viewOptions: ViewOptions): MapData[] {
  const { runs, reference } = frameSet;
  const isError = showsError(frameSet, viewOptions);
  const { grid } = frameSet.acceptedSetup.experiment.model;
  const schemes = runs.map(({ label, colour, cells, frame: { field, exact, diverged, overlay } }, k) => ({
    overlay,
    label,
    colour,
    grid: { ...grid, cells },
    ownTime: ownTime(runs[k], frameSet),
    hasDiverged: diverged,
    result: resultOf(runs[k], frameSet),
    values: !isError ? field : typeof exact === "object" ? errorOf(field, exact) : undefined,
  }));
  const { experiment } = frameSet.acceptedSetup;
  const plot = plotOf(experiment, viewOptions);
  if (plot === "contours") return contourMaps(frameSet, schemes);
  if (plot === "difference") {
    const { values, grid: own, largest } = differenceOf(frameSet, viewOptions);
    const scale = differenceScale(frameSet, viewOptions);
    return [
      ...pairOf(experiment, viewOptions).map((index) => schemes[index]),
      { label: "Difference", grid: own, values, scale, result: `L∞ ${formatMetric(largest)}` },
    ];
  }
  const all = [...schemes, ...ownMaps(frameSet, isError)];
  return isError || typeof reference === "string"
    ? all
    : [{ label: solutionName(frameSet), colour: "exact", grid: schemes[0].grid, values: reference }, ...all];
}

/** The one colour scale of all panels. */
export function scaleOf(frameSet: FrameSet, viewOptions: ViewOptions): ColourScale {
  const { runs } = frameSet;
  return showsError(frameSet, viewOptions)
    ? { name: "error", colourMap: "error", range: errorColourRange(runs) }
    : fieldScale(runs);
}
