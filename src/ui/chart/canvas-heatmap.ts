import type { Field, Heatmap } from "../../charts/chart.ts";
import { coordinate, placeAt, type Interval } from "../../solver/geometry/grid.ts";
import type { Theme } from "../state/theme.ts";
import { colourer, gradientOf } from "./colour-map.ts";
import { scalesOf, type Panel } from "./panel.ts";
import { MAX_CELLS, visibleCells } from "./visible-data.ts";

export type HeatmapPainter = (
  context: CanvasRenderingContext2D,
  heatmap: Heatmap,
  panel: Panel,
  theme: Theme,
) => void;

/** A field on stretched cells, as one on the pixels of a panel. Each pixel takes the value of the cell at its centre. */
export function onPixels({ values, grid }: Field, { box, x, y }: Panel, pixelRatio: number): Field {
  // The field may cover only part of the panel, as each copy of a periodic domain does.
  const domain = [x.range, y.range].map(([low, high], axis): Interval => [
    Math.max(low, coordinate(grid, axis, 0)),
    Math.min(high, coordinate(grid, axis, grid.cells[axis])),
  ]);
  const cells = [x.range, y.range].map(([low, high], axis) => {
    const pixels = (axis ? box.height : box.width) * pixelRatio;
    const share = (domain[axis][1] - domain[axis][0]) / (high - low);
    return Math.max(0, Math.min(MAX_CELLS.heatmap, Math.ceil(share * pixels)));
  });
  const [columns, rows] = domain.map(([low, high], axis) =>
    new Int32Array(cells[axis]).map((_, k) => {
      const place = placeAt(grid, axis, low + ((k + 0.5) * (high - low)) / cells[axis]);
      return Math.max(0, Math.min(grid.cells[axis] - 1, Math.floor(place)));
    }),
  );
  const sampled = new Float64Array(cells[0] * cells[1]);
  for (let j = 0, k = 0; j < rows.length; j++) {
    const start = rows[j] * grid.cells[0];
    for (let i = 0; i < columns.length; i++) sampled[k++] = values[start + columns[i]];
  }
  return { values: sampled, grid: { cells, domain } };
}

/** The painter keeps an image with at most a pixel for each cell, and recolours it only when the values or the view change. */
export function createHeatmapPainter(): HeatmapPainter {
  const image = document.createElement("canvas").getContext("2d")!;
  let pixels = new ImageData(1, 1);
  let cached: { values?: Float64Array; key?: string } = {};

  return (context, heatmap, panel, theme) => {
    const field = heatmap.grid.stretch ? onPixels(heatmap, panel, context.getTransform().a) : heatmap;
    const [{ values, grid }, { scale }] = [field, heatmap];
    const [x, y] = visibleCells(field, panel, MAX_CELLS.heatmap);
    if (!x.count || !y.count) return;
    const { toX, toY } = scalesOf(panel);
    const [width, height] = [toX(x.to) - toX(x.from), toY(y.from) - toY(y.to)];
    // Where cells are smaller than pixels, each pixel takes the cell at its centre.
    const pixelRatio = context.getTransform().a;
    const columns = Math.max(1, Math.min(x.count, Math.round(width * pixelRatio)));
    const rows = Math.max(1, Math.min(y.count, Math.round(height * pixelRatio)));
    const key = JSON.stringify([x, y, columns, rows, scale, theme]);
    if (cached.values !== values || cached.key !== key) {
      cached = { values, key };
      if (pixels.width !== columns || pixels.height !== rows) {
        pixels = new ImageData(columns, rows);
        Object.assign(image.canvas, { width: columns, height: rows });
      }
      const [words, colour] = [new Uint32Array(pixels.data.buffer), colourer(gradientOf(scale, theme))];
      const across = x.count / columns;
      for (let row = 0; row < rows; row++) {
        const j = y.first + Math.floor(((rows - row - 0.5) * y.count) / rows) * y.stride;
        const start = j * grid.cells[0] + x.first + ((across - 1) * x.stride + 1) / 2;
        colour(words.subarray(row * columns, (row + 1) * columns), values, start, across * x.stride);
      }
      image.putImageData(pixels, 0, 0);
    }
    // Cells large enough to see are drawn as squares, and an image that already fits its pixels is copied.
    const fits = columns < x.count && rows < y.count;
    context.imageSmoothingEnabled = !fits && (width * devicePixelRatio) / x.count < 4;
    context.drawImage(image.canvas, toX(x.from), toY(y.to), width, height);
  };
}
