import type { Shape } from "../../charts/chart.ts";
import type { Theme } from "../state/theme.ts";
import { shapesOfLine } from "./line-shapes.ts";
import { paintMovingTicks } from "./canvas-axes.ts";
import { cssColour } from "./palette.ts";
import { BASE_REM, scalesOf, type Panel, type Scales } from "./panel.ts";

/** A marker of a smaller radius than this is painted as a square, which looks the same and is much faster. */
const MIN_ROUND = 0.8;

function paintShape(
  context: CanvasRenderingContext2D,
  { x, y, stroke, fill, marker, opacity = 1 }: Shape,
  { toX, toY }: Scales,
  theme: Theme,
  scale: number,
): void {
  function finish(inside: Shape["fill"], outline: Shape["stroke"]): void {
    if (inside !== undefined) Object.assign(context, { fillStyle: cssColour(inside, theme) }).fill();
    if (!outline) return;
    const lineWidth = scale * outline.width;
    context.setLineDash((outline.dash ?? []).map((length) => length * lineWidth));
    Object.assign(context, { strokeStyle: cssColour(outline.colour, theme), lineWidth }).stroke();
  }

  context.globalAlpha = opacity;
  if (stroke || fill !== undefined) {
    context.beginPath();
    for (let i = 0, isJoined = false; i < x.length; i++) {
      const [left, top] = [toX(x[i]), toY(y[i])];
      if (isJoined) context.lineTo(left, top);
      else context.moveTo(left, top);
      isJoined = !Number.isNaN(left + top);
    }
    finish(fill, stroke);
  }
  if (marker) {
    const radius = scale * marker.radius;
    context.beginPath();
    context.fillStyle = cssColour(marker.fill ?? "strong", theme);
    for (let i = 0; i < x.length; i++) {
      const [left, top] = [toX(x[i]), toY(y[i])];
      if (marker.radius < MIN_ROUND) context.fillRect(left - radius, top - radius, 2 * radius, 2 * radius);
      else {
        context.moveTo(left + radius, top);
        context.arc(left, top, radius, 0, 2 * Math.PI);
      }
    }
    finish(marker.fill, marker.outline);
  }
  context.globalAlpha = 1;
}

/** Paints the data of some panels, fast enough for every frame of a run. Their fixed axes and text are left to Plotly. */
export function paintPanels(
  context: CanvasRenderingContext2D,
  panels: readonly Panel[],
  theme: Theme,
  rem: number,
): void {
  let fields = 0;
  for (const panel of panels) {
    const { left, top, width, height } = panel.box;
    const scales = scalesOf(panel);
    const lines = panel.lines.map((line) => shapesOfLine(line, panel));
    paintMovingTicks(context, panel, theme, rem);
    context.save();
    Object.assign(context, { lineJoin: "round", lineCap: "round" });
    context.beginPath();
    context.rect(left, top, width, height);
    context.clip();
    panel.picture?.(context, panel, theme, rem);
    for (const layer of [
      ...(panel.layers ?? []),
      ...lines.flatMap(({ areas }) => areas),
      ...lines.flatMap(({ main, dots }) => [main, ...dots]),
      ...(panel.overlays ?? []),
    ]) {
      if (layer.kind === "shape") paintShape(context, layer, scales, theme, rem / BASE_REM);
      else panel.paintField!(context, layer, panel, theme, fields++);
    }
    context.restore();
  }
}
