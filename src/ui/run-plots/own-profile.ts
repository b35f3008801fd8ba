import type { Points } from "../../charts/chart.ts";
import type { Grid, Interval } from "../../solver/geometry/grid.ts";
import { lineSymbol, type LegendItem } from "../chart/legend-items.ts";
import type { Panel } from "../chart/panel.ts";
import { ownResultAt } from "../state/own-result-frames.ts";
import type { FrameSet } from "../state/playback.ts";

/** The legend's entry for the user's own result, while that is drawn. */
export function ownItems(frameSet: FrameSet): LegendItem[] {
  const style = ownResultAt(frameSet)?.style;
  return style ? [{ name: style.name, symbol: lineSymbol(style) }] : [];
}

/** How much further than a value an axis is taken, to leave room for its marker. */
const ROOM = 1.15;

/** A range that also covers some values, except those that are further from it than `limit`, as in a blow-up. */
function covering([low, high]: Interval, values: ArrayLike<number>, limit: number): Interval {
  const [min, max] = Array.from(values)
    .filter((value) => value > low - limit && value < high + limit)
    .reduce(([least, most], value) => [Math.min(least, value), Math.max(most, value)], [low, high]);
  return [low - ROOM * (low - min), high + ROOM * (max - high)];
}

/** Panels of profiles and of their errors, with the user's own result added if the frames are at its time. */
export function withOwnProfile(
  panels: readonly Panel[],
  frameSet: FrameSet,
  profileOf: (values: Float64Array, grid: Grid) => Points,
): Panel[] {
  const result = ownResultAt(frameSet);
  const [low, high] = panels[0].y.range;
  return panels.map((panel) => {
    const values = panel.y.zoomName === "error" ? result?.errors : result?.values;
    if (!result || !values) return panel;
    const line = { ...result.style, ...profileOf(values, result.grid) };
    const range = covering(panel.y.range, line.y, high - low);
    return { ...panel, y: { ...panel.y, range }, lines: [...panel.lines, line] };
  });
}
