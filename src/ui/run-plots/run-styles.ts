import type { LineStyle } from "../../charts/chart.ts";
import { displayLabel } from "../../setup/display-label.ts";
import { opacityOf } from "../chart/palette.ts";
import type { Run } from "../state/playback.ts";
import { useSetup } from "../state/setup.ts";
import { boundedRuns } from "./axis-ranges.ts";

export interface RunStyle extends LineStyle {
  readonly width: number;
}

/** How each run is drawn on any chart. One that is blowing up is thin and faint, so the others stay readable. */
export function useRunStyles(runs: readonly Run[], width: number): RunStyle[] {
  const highlighted = useSetup((state) => state.highlighted);
  const bounded = runs.length ? boundedRuns(runs) : [];
  return runs.map((run) => {
    const isBlowingUp = !bounded.includes(run);
    return {
      name: displayLabel(run.label),
      colour: run.colour,
      width: isBlowingUp ? width / 2 : width,
      opacity:
        isBlowingUp && bounded.length && highlighted === undefined
          ? 0.45
          : opacityOf(run.colour, highlighted),
    };
  });
}
