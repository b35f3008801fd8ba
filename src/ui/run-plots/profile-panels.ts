import type { Line } from "../../charts/chart.ts";
import type { Grid, Interval } from "../../solver/geometry/grid.ts";
import { withErrorBox } from "../chart/panel-layout.ts";
import type { Box, Panel, PanelAxis } from "../chart/panel.ts";
import type { FrameSet } from "../state/playback.ts";
import { boundedRuns, errorRange, valueRange } from "./axis-ranges.ts";
import type { RunStyle } from "./run-styles.ts";
import { solutionName } from "./solution-name.ts";

/** Takes a profile from a field: the whole of a 1-D one, or a cross-section of a 2-D one. */
export type Sampler = (
  values: Float64Array,
  cells: readonly number[],
  /** Where the values of a cross-section stand, if not in those cells of the setup's domain. */
  grid?: Grid,
) => { x: Float64Array; y: Float64Array; edges?: Float64Array };

interface Profiles {
  /** Missing while the exact solution is not known for this time. */
  readonly exact?: Line;
  /** Whether the problem has an exact solution at all. */
  readonly hasErrors: boolean;
  /** One for each run. */
  readonly values: readonly Line[];
  readonly errors: readonly (Line | undefined)[];
  readonly ranges: Readonly<Record<"q" | "error", Interval>>;
}

export function profilesOf(
  { runs, reference, time, acceptedSetup }: FrameSet,
  styles: readonly RunStyle[],
  sample: Sampler,
  isStepped: boolean,
): Profiles {
  const bounded = boundedRuns(runs);
  const exactOnGrids = runs.map(({ frame: { exact }, cells }) =>
    typeof exact === "object" ? sample(exact, cells) : undefined,
  );
  const values = runs.map((run, k) => ({
    ...styles[k],
    ...sample(run.frame.field, run.cells),
    isStepped,
    bounds: run.runInfo.keepsBounds && bounded.includes(run) ? run.runInfo.bounds : undefined,
  }));
  const errors = values.map((line, k) => {
    const exact = exactOnGrids[k];
    return (
      exact && {
        ...line,
        y: line.y.map((value, i) => value - exact.y[i]),
        width: 0.75 * line.width,
        bounds: undefined,
      }
    );
  });
  const exact: Line | undefined =
    typeof reference === "object"
      ? {
          name: solutionName({ acceptedSetup }),
          colour: "exact",
          isFilled: true,
          ...sample(reference, runs[0].cells),
          // Hover gives the exact value in the same cells as the schemes' values.
          hover: exactOnGrids.find((_, k) => runs[k].frame.time === time),
        }
      : undefined;
  const ranges = { q: valueRange(runs), error: errorRange(runs) };
  return { exact, hasErrors: typeof reference !== "string", values, errors, ranges };
}

interface Options {
  readonly x: PanelAxis;
  /** Between the two panels, in pixels. */
  readonly gap: number;
  /** The index of the one run to show, if not all. */
  readonly only?: number;
  /** For a tile that shares the y axes of the one to its left. */
  readonly hidesYLabels?: boolean;
}

/** A panel of profiles over the exact solution, and one of their errors beneath it if there is an exact solution. */
export function profilePanels(
  profiles: Profiles,
  box: Box,
  { x, gap, only, hidesYLabels }: Options,
): Panel[] {
  const y = (zoomName: "q" | "error"): PanelAxis => ({
    zoomName,
    range: profiles.ranges[zoomName],
    title: hidesYLabels ? undefined : zoomName,
    hidesTickLabels: hidesYLabels,
  });
  const shown = (lines: Profiles["errors"]): Line[] =>
    lines.flatMap((line, k) => (line && (only ?? k) === k ? [line] : []));
  const lines = [...(profiles.exact ? [profiles.exact] : []), ...shown(profiles.values)];
  if (!profiles.hasErrors) return [{ box, x, y: y("q"), lines }];
  const [upper, lower] = withErrorBox(box, gap);
  return [
    { box: upper, x: { ...x, title: undefined, hidesTickLabels: true }, y: y("q"), lines },
    { box: lower, x, y: y("error"), lines: shown(profiles.errors) },
  ];
}
