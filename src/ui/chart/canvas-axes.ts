import type { Interval } from "../../solver/geometry/grid.ts";
import type { Theme } from "../state/theme.ts";
import { axisTitles } from "./axis-titles.ts";
import { FONT_FAMILY } from "./font.ts";
import { THEME_COLOURS } from "./palette.ts";
import { scalesOf, type Panel, type PanelAxis } from "./panel.ts";

// An axis that follows the flow changes with every frame, which is too often for Plotly. So the canvas paints its ticks.
// It also paints the other axes until Plotly has loaded.

/** In pixels. */
const TICK_LENGTH = 4;

/** A panel as Plotly is to draw it over a canvas: with no ticks on an axis that moves. */
export function withoutMovingTicks(panel: Panel): Panel {
  const bare = (axis: PanelAxis): PanelAxis =>
    axis.offset === undefined ? axis : { ...axis, hidesTicks: true };
  return { ...panel, x: bare(panel.x), y: bare(panel.y) };
}

/** The same for an axis however far it has moved. */
export const withoutPosition = (axis: PanelAxis): PanelAxis =>
  axis.offset === undefined
    ? axis
    : { ...axis, offset: 0, range: [0, Number((axis.range[1] - axis.range[0]).toPrecision(6))] };

/** At most about `count` multiples of 1, 2 or 5 times a power of ten. */
function roundTicks([low, high]: Interval, count: number): number[] {
  const least = (high - low) / count;
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = decade * ([1, 2, 5].find((digit) => digit * decade >= least * (1 - 1e-9)) ?? 10);
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, k) =>
    Number(((first + k) * step).toPrecision(12)),
  );
}

function paintTicks(
  context: CanvasRenderingContext2D,
  panel: Panel,
  axes: readonly PanelAxis[],
  theme: Theme,
  rem: number,
): void {
  const { box, isMap } = panel;
  const { toX, toY } = scalesOf(panel);
  const { text, axis: tickColour, grid } = THEME_COLOURS[theme];
  const bottom = box.top + box.height;
  const fill = (fillStyle: string, ...rectangle: [number, number, number, number]): void =>
    Object.assign(context, { fillStyle }).fillRect(...rectangle);
  for (const axis of axes) {
    const isX = axis === panel.x;
    context.save();
    context.font = `${0.75 * rem}px ${FONT_FAMILY}`;
    Object.assign(context, { textAlign: isX ? "center" : "right", textBaseline: "middle" });
    const count =
      isX || isMap
        ? Math.max(isMap ? 5 : 6, (isX ? box.width : box.height) / (4.4 * rem))
        : Math.max(3, box.height / (2.4 * rem));
    for (const tick of roundTicks(axis.range, count)) {
      const at = isX ? toX(tick) : toY(tick);
      if (!isMap && isX) fill(grid, at - 0.5, box.top, 1, box.height);
      if (!isMap && !isX) fill(grid, box.left, at - 0.5, box.width, 1);
      if (axis.hidesTickLabels) continue;
      if (isX) fill(tickColour, at - 0.5, bottom, 1, TICK_LENGTH);
      else fill(tickColour, box.left - TICK_LENGTH, at - 0.5, TICK_LENGTH, 1);
      const [x, y] = isX ? [at, bottom + 0.85 * rem] : [box.left - TICK_LENGTH - 2, at];
      Object.assign(context, { fillStyle: text }).fillText(String(tick).replace("-", "−"), x, y);
    }
    context.restore();
  }
}

export function paintMovingTicks(
  context: CanvasRenderingContext2D,
  panel: Panel,
  theme: Theme,
  rem: number,
): void {
  const moving = [panel.x, panel.y].filter(({ offset }) => offset !== undefined);
  paintTicks(context, panel, moving, theme, rem);
}

/** The ticks and titles that Plotly will draw. A logarithmic axis waits for it. */
export function paintFixedAxes(
  context: CanvasRenderingContext2D,
  panel: Panel,
  theme: Theme,
  rem: number,
): void {
  if (panel.hidesAxes) return;
  const fixed = [panel.x, panel.y].filter(
    (axis) => axis.offset === undefined && !axis.isLog && !axis.hidesTicks,
  );
  paintTicks(context, panel, fixed, theme, rem);
  for (const { text, x, y, size, colour, isRotated } of axisTitles(panel, rem, THEME_COLOURS[theme].text)) {
    context.save();
    context.translate(x, y);
    if (isRotated) context.rotate(-Math.PI / 2);
    context.font = `${size}px ${FONT_FAMILY}`;
    Object.assign(context, { fillStyle: colour, textAlign: "center", textBaseline: "middle" });
    context.fillText(text, 0, 0);
    context.restore();
  }
}
