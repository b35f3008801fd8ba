import type { LineStyle } from "../../charts/chart.ts";
import type { DrawnComparison } from "../../comparison/comparison.ts";
import type { Experiment } from "../../setup/resolve.ts";
import type { Grid } from "../../solver/geometry/grid.ts";
import { useOwnResult } from "../state/own-result.ts";
import { seek } from "../state/playback.ts";
import { changeView } from "../state/setup.ts";
import { closeDataDialog } from "./dialog-state.ts";

export const OWN_NAME = "Your result";

/** More rings than this would merge, and hide the curves under them. */
const MOST_RINGS = 130;

export const ownStyleOn = ({ cells }: Grid): LineStyle => ({
  name: OWN_NAME,
  colour: "strong",
  ...(Math.max(...cells) > MOST_RINGS ? { dash: "dotted", width: 2.25 } : { markers: "rings" }),
});

/** Puts some checked values in the Lab's plot and table, and goes to their time. */
export function showInLab(
  experiment: Experiment,
  { grid, values, exact, metrics, endTime }: DrawnComparison,
): void {
  const errors = exact && values.map((value, k) => value - exact[k]);
  useOwnResult.setState({
    result: { experiment, endTime, grid, values, errors, metrics, style: ownStyleOn(grid) },
  });
  changeView({ view: undefined, plot: undefined });
  seek(Infinity);
  closeDataDialog();
}
