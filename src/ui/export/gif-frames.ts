import { paintPanels } from "../chart/canvas-renderer.ts";
import { withoutMovingTicks, withoutPosition } from "../chart/canvas-axes.ts";
import { THEME_COLOURS } from "../chart/palette.ts";
import type { Size } from "../chart/panel.ts";
import { cssFont } from "../chart/plotly-text.ts";
import type { PrintLayout } from "./figure-layout.ts";
import { rasterised } from "./figure-png.ts";
import { svgOf } from "./figure-svg.ts";

const withoutData = (layout: PrintLayout): PrintLayout => ({
  ...layout,
  panels: layout.panels.map(withoutMovingTicks).map(({ box, x, y, isMap, hidesAxes }) => ({
    box,
    x: withoutPosition(x),
    y: withoutPosition(y),
    isMap,
    hidesAxes,
    lines: [],
  })),
  parameters: [],
});

/**
 * Gives a function from a figure to its RGBA pixels. As in the live run, the canvas paints the data of each frame.
 * Plotly draws the axes and the legend, and does so again only if they change.
 */
export function createFramePainter({
  width,
  height,
}: Size): (layout: PrintLayout) => Promise<Uint8ClampedArray> {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true })!;
  let axes: { key: string; image: OffscreenCanvas } | undefined;

  return async (layout) => {
    Object.assign(context, { fillStyle: THEME_COLOURS.light.surface }).fillRect(0, 0, width, height);
    paintPanels(context, layout.panels, "light", layout.size.rem);
    for (const line of layout.parameters) {
      Object.assign(context, { font: cssFont(line), fillStyle: line.colour, textBaseline: "middle" });
      context.fillText(line.text, line.x, line.y);
    }
    const empty = withoutData(layout);
    const key = JSON.stringify(empty);
    if (axes?.key !== key) {
      const svg = await svgOf(empty, { title: "", description: "", isTransparent: true });
      axes = { key, image: await rasterised(svg, layout.size, 1) };
    }
    context.drawImage(axes.image, 0, 0);
    return context.getImageData(0, 0, width, height).data;
  };
}
